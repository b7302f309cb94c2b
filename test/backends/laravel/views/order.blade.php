@extends('layout')

@section('content')
<form method="post" enctype="multipart/form-data">
  @csrf
  <wf-workflow persist="order-{{ $order->id }}"
    errors="{{ json_encode(['errors' => $errors->getMessages()]) }}">
    <wf-step name="order" label="Order">
      <wf-input name="name" label="Name" value="{{ $form['name'] ?? '' }}"></wf-input>
      <wf-input name="price" type="number" label="Price" value="{{ $form['price'] ?? '' }}"></wf-input>
      <wf-choice name="tags[]" label="Tags" multiple value="{{ collect($form['tags'] ?? [])->toJson() }}">
        <wf-option value="red">Red</wf-option>
        <wf-option value="blue">Blue</wf-option>
      </wf-choice>
      <wf-input name="gift" type="checkbox" label="Gift" value="1" unchecked-value="0"
        {{ empty($form['gift']) ? '' : 'checked' }}></wf-input>
    </wf-step>
    <wf-step name="items" label="Items">
      <wf-repeat name="items" label="Item" remove-name="_destroy"
        value="{{ collect($form['items'] ?? [])->sortKeys()->values()->toJson() }}">
        <template>
          <input type="hidden" name="id">
          <wf-input name="sku" label="Article"></wf-input>
          <wf-input name="qty" type="number" label="Kilos"></wf-input>
        </template>
      </wf-repeat>
      <wf-input name="upload" type="file" label="Receipt"></wf-input>
    </wf-step>
  </wf-workflow>
</form>
@endsection
