import sqlite from 'node-sqlite3-wasm';

const db = new sqlite.Database(process.env.DATABASE);

export function findOrder(id) {
  const order = db.get('SELECT name, price, tags, gift FROM orders WHERE id = ?', id);
  const items = db.all('SELECT id, sku, qty FROM items WHERE order_id = ? ORDER BY id', id);
  return order && { ...order, tags: JSON.parse(order.tags), items };
}

function saveItem(orderId, { id, sku, qty, _destroy }) {
  if (_destroy) return db.run('DELETE FROM items WHERE id = ? AND order_id = ?', [id, orderId]);
  const values = [sku, qty, orderId];
  if (!id) return db.run('INSERT INTO items (sku, qty, order_id) VALUES (?, ?, ?)', values);
  db.run('UPDATE items SET sku = ?, qty = ? WHERE order_id = ? AND id = ?', [...values, id]);
}

export function saveOrder(id, { name, price, tags, gift, items }, receipt = null) {
  id ??= db.run('INSERT INTO orders DEFAULT VALUES').lastInsertRowid;
  db.run(
    'UPDATE orders SET name = ?, price = ?, tags = ?, gift = ?, receipt = coalesce(?, receipt) WHERE id = ?',
    [name, price, JSON.stringify(tags), gift, receipt, id],
  );
  for (const item of items) saveItem(id, item);
}
