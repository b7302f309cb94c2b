<?php

class Order extends Illuminate\Database\Eloquent\Model
{
    public $timestamps = false;
    protected $fillable = ['name', 'price', 'tags', 'gift'];
    protected $casts = ['tags' => 'array', 'gift' => 'boolean'];
    protected $hidden = ['receipt'];

    public function items()
    {
        return $this->hasMany(Item::class)->orderBy('id');
    }
}
