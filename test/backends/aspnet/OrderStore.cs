using System.Globalization;
using System.Text.Json;

public class OrderStore(Sqlite db)
{
    public Order? Find(int id) =>
        db.Query("SELECT name, price, tags, gift FROM orders WHERE id = ?", id)
            .Select(row => new Order
            {
                Name = row[0],
                Price = Number(row[1]),
                Tags = JsonSerializer.Deserialize<List<string>>(row[2]!)!,
                Gift = row[3] == "1",
                Items = ItemsOf(id),
            })
            .FirstOrDefault();

    public void Save(int? id, Order order)
    {
        using var upload = order.Upload is null ? null : new StreamReader(order.Upload.OpenReadStream());
        db.Query("BEGIN");
        id ??= int.Parse(db.Query("INSERT INTO orders DEFAULT VALUES RETURNING id")[0][0]!);
        db.Query(
            "UPDATE orders SET name = ?, price = ?, tags = ?, gift = ?, receipt = coalesce(?, receipt) WHERE id = ?",
            order.Name, order.Price, JsonSerializer.Serialize(order.Tags), order.Gift ? 1 : 0, upload?.ReadToEnd(), id);
        foreach (var item in order.Items)
        {
            if (item.Removed is not null)
                db.Query("DELETE FROM items WHERE id = ? AND order_id = ?", item.Id, id);
            else if (item.Id is null)
                db.Query("INSERT INTO items (sku, qty, order_id) VALUES (?, ?, ?)", item.Sku, item.Qty, id);
            else
                db.Query("UPDATE items SET sku = ?, qty = ? WHERE id = ? AND order_id = ?", item.Sku, item.Qty, item.Id, id);
        }
        db.Query("COMMIT");
    }

    List<Item> ItemsOf(int id) =>
        db.Query("SELECT id, sku, qty FROM items WHERE order_id = ? ORDER BY id", id)
            .ConvertAll(row => new Item { Id = int.Parse(row[0]!), Sku = row[1], Qty = Number(row[2]) });

    static decimal Number(string? text) => decimal.Parse(text!, CultureInfo.InvariantCulture);
}
