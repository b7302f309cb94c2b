<!doctype html>
<html lang="de">
<head>
  <meta charset="utf-8">
  <title>Order</title>
  <link rel="icon" href="data:,">
  <meta name="csrf-token" content="{{ csrf_token() }}">
  <script defer src="{{ getenv("KIT_URL") }}"></script>
</head>
<body>@yield('content')</body>
</html>
