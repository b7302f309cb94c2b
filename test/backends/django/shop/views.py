import json

from django.db import transaction
from django.http import JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views import csrf

from .forms import ItemFormSet, OrderForm
from .models import Order


def edit_order(request, pk=None, expired=False):
    order = get_object_or_404(Order, pk=pk) if pk else Order()
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    form = OrderForm(*posted, instance=order)
    items = ItemFormSet(*posted, instance=order)

    if expired:
        errors = {"__all__": ["Your session has expired. Send the form again."]}
    elif form.is_valid() and items.is_valid():
        with transaction.atomic():
            if form.cleaned_data["upload"]:
                order.receipt = form.cleaned_data["upload"].read()
            form.save()
            items.save()
        return redirect("/thanks") if wants_page(request) else JsonResponse({"redirect": "/thanks"})
    else:
        errors = errors_of(form, items)

    if posted and not wants_page(request):
        return JsonResponse({"errors": errors}, status=422)
    rows = [{name: row[name].value() for name in ["id", "sku", "qty", "DELETE"]} for row in items]
    context = {
        "form": form,
        "tags": json.dumps(form["tags"].value()),
        "rows": json.dumps(rows, default=str),
        "errors": json.dumps({"errors": errors}),
    }
    return render(request, "order.dtl", context, status=422 if posted else 200)


def errors_of(form, items):
    errors = {**form.errors, items.prefix: list(items.non_form_errors())}
    for row in items:
        # A removed row posts only its id, so its other fields count as missing.
        if not row["DELETE"].value():
            errors.update({row.add_prefix(name): found for name, found in row.errors.items()})
    return errors


def wants_page(request):
    return request.accepts("text/html")


def csrf_failure(request, reason=""):
    """Named by the CSRF_FAILURE_VIEW setting."""
    match = request.resolver_match
    if match.func is edit_order and wants_page(request):
        return edit_order(request, **match.kwargs, expired=True)
    return csrf.csrf_failure(request, reason)
