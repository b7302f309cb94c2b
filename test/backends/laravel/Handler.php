<?php

use Symfony\Component\HttpKernel\Exception\HttpException;

class Handler extends Illuminate\Foundation\Exceptions\Handler
{
    public function register()
    {
        $this->renderable(function (HttpException $error, $request) {
            if ($error->getStatusCode() !== 419 || $request->expectsJson()) return null;
            return redirect($request->url())
                ->withInput($request->except('_token', ...$this->dontFlash))
                ->withErrors('Your session has expired. Send the form again.');
        });
    }
}
