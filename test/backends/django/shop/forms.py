from django import forms

from .models import Item, Order


class OrderForm(forms.ModelForm):
    name = forms.CharField(min_length=3)
    tags = forms.MultipleChoiceField(choices=[("red", "Red"), ("blue", "Blue")], required=False)
    upload = forms.FileField(required=False)

    class Meta:
        model = Order
        fields = ["name", "price", "tags", "gift"]


class ItemForm(forms.ModelForm):
    qty = forms.DecimalField(max_value=10)


ItemFormSet = forms.inlineformset_factory(Order, Item, ItemForm, fields=["sku", "qty"], extra=0)
