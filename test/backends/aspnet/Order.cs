using System.ComponentModel.DataAnnotations;

public class Order
{
    [Required, MinLength(3)] public string? Name { get; set; }
    [Required] public decimal? Price { get; set; }
    public List<string> Tags { get; set; } = [];
    public bool Gift { get; set; }
    public IFormFile? Upload { get; set; }
    public List<Item> Items { get; set; } = [];
}

public class Item
{
    public int? Id { get; set; }
    // A removed row posts 1, which doesn't bind to a bool.
    public int? Removed { get; set; }
    [Required] public string? Sku { get; set; }
    [Required, Range(0.0, 10.0)] public decimal? Qty { get; set; }
}
