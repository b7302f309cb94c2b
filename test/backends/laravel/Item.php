<?php

class Item extends Illuminate\Database\Eloquent\Model
{
    public $timestamps = false;
    protected $fillable = ['sku', 'qty'];
    protected $hidden = ['order_id'];
}
