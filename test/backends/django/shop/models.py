from django.db import models


class Order(models.Model):
    name = models.TextField()
    price = models.DecimalField(max_digits=8, decimal_places=2)
    tags = models.JSONField(default=list, blank=True)
    gift = models.BooleanField(default=False)
    receipt = models.BinaryField(null=True)

    class Meta:
        db_table = "orders"


class Item(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="items")
    sku = models.TextField()
    qty = models.DecimalField(max_digits=8, decimal_places=2)

    class Meta:
        db_table = "items"
