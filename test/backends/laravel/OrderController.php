<?php

use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;

class OrderController
{
    public function edit(Order $order)
    {
        // All of the refused post or none of it, or unticked tags would come back as saved.
        $form = old() ?: $order->load('items')->toArray();
        return view('order', ['order' => $order, 'form' => $form]);
    }

    public function save(Request $request, Order $order)
    {
        $valid = $request->validate([
            'name' => 'required|string|min:3',
            'price' => 'required|numeric',
            'tags' => 'array',
            'gift' => 'required|boolean',
            'upload' => 'nullable|file',
            'items' => 'required|array',
            'items.*.id' => 'nullable|integer',
            'items.*._destroy' => 'boolean',
            'items.*.sku' => 'exclude_if:items.*._destroy,1|required|string',
            'items.*.qty' => 'exclude_if:items.*._destroy,1|required|numeric|max:10',
        ]);

        DB::transaction(function () use ($order, $valid) {
            if (isset($valid['upload'])) $order->receipt = $valid['upload']->get();
            $order->fill($valid + ['tags' => []])->save();
            foreach (collect($valid['items'])->sortKeys() as $row) {
                $item = $order->items()->findOrNew($row['id'] ?? null);
                empty($row['_destroy']) ? $item->fill($row)->save() : $item->delete();
            }
        });

        return $request->expectsJson() ? ['redirect' => url('/thanks')] : redirect('/thanks', 303);
    }
}
