using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;

[Route("orders/new"), Route("orders/{id:int}/edit")]
public class OrdersController(OrderStore store, IAntiforgery antiforgery) : Controller
{
    const string Form = "/Views/Order.cshtml";

    bool WantsJson => Request.Headers.Accept == "application/json";

    [HttpGet]
    public IActionResult Edit([FromRoute] int? id)
    {
        var order = id is null ? new Order() : store.Find(id.Value);
        return order is null ? NotFound() : View(Form, order);
    }

    [HttpPost]
    public async Task<IActionResult> Save([FromRoute] int? id, [FromForm] Order order)
    {
        // A removed row posts only its id, so its other fields count as missing.
        foreach (var (index, item) in order.Items.Index())
            if (item.Removed is not null)
                foreach (var (key, _) in ModelState.FindKeysWithPrefix($"Items[{index}]").ToList())
                    ModelState.Remove(key);

        // [ValidateAntiForgeryToken] would answer a native post with an empty page.
        if (!await antiforgery.IsRequestValidAsync(HttpContext))
        {
            if (WantsJson) return BadRequest();
            ModelState.AddModelError("", "Your session has expired. Send the form again.");
        }
        if (!ModelState.IsValid)
            return WantsJson ? BadRequest(new ValidationProblemDetails(ModelState)) : View(Form, order);

        store.Save(id, order);
        return WantsJson ? Json(new { redirect = "/thanks" }) : Redirect("/thanks");
    }
}
