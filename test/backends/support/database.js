// The tests' own way into an app's SQLite file, so that they needn't take the app's word.
import { readFileSync } from 'node:fs';
import sqlite from 'node-sqlite3-wasm';

const SCHEMA = readFileSync(new URL('schema.sql', import.meta.url), 'utf8');

export class Database {
  #db;

  constructor(path) {
    this.#db = new sqlite.Database(path);
    this.#db.exec(SCHEMA);
  }

  /** Replaces all that is stored with these orders, which get the ids 1, 2 and so on. */
  holdOnly(...orders) {
    this.#db.exec('DELETE FROM items; DELETE FROM orders; DELETE FROM sqlite_sequence');
    for (const { name, price, tags, gift, receipt, items } of orders) {
      const { lastInsertRowid: orderId } = this.#db.run(
        'INSERT INTO orders (name, price, tags, gift, receipt) VALUES (?, ?, ?, ?, ?)',
        [name, price, JSON.stringify(tags), gift, Buffer.from(receipt)],
      );
      for (const { id, sku, qty } of items)
        this.#db.run('INSERT INTO items VALUES (?, ?, ?, ?)', [id, orderId, sku, qty]);
    }
  }

  orders() {
    return this.#db
      .all('SELECT id, name, price, tags, gift, CAST(receipt AS TEXT) AS receipt FROM orders')
      .map(({ id, tags, ...order }) => ({
        ...order,
        tags: JSON.parse(tags),
        items: this.#db.all('SELECT id, sku, qty FROM items WHERE order_id = ? ORDER BY id', id),
      }));
  }

  close() {
    this.#db.close();
  }
}
