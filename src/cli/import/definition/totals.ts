// A column's total is in SurveyJS's data even while its table is hidden, as a calculated value is.
import { descendantsOf, newItem, repeatsAround, type Item } from './items.js';

function expressionOf({ part, name }: Item, { key }: Item): string {
  const own = part.text('totalExpression');
  const type = String(part.peek('totalType'));
  const isUsual = /^(sum|count|min|max|avg)$/.test(type);
  if (own || isUsual) part.skip('totalType');
  if (own)
    return own
      .replace(/\{matrix\}/gi, () => `{${key}}`)
      .replace(/\{(total)?row\./gi, () => `{${key}-total.`);
  return isUsual ? `${type}InArray({${key}}, '${name.replace(/['"]/g, '\\$&')}')` : '';
}

export function addTotals(root: Item): void {
  const nests = ({ key }: Item): boolean => /[.[\]{}`]/.test(key);
  const tables = descendantsOf(root).filter(
    (item) =>
      /^matrixd(ynamic|ropdown)$/.test(item.type) && !nests(item) && !repeatsAround(item).length,
  );
  const totals = tables.flatMap((table) => {
    const columns =
      table.type === 'matrixdynamic' ? table.children : (table.children[0]?.children ?? []);
    return columns.flatMap((column) => {
      const expression = !nests(column) && expressionOf(column, table);
      if (!expression) return [];
      const name = `${table.key}-total.${column.key}`;
      const part = column.part.implied({ expression, includeIntoResult: true }, name);
      const total = { ...newItem(part, 'calculated', name, root), totalOf: column };
      // Whatever writes the column may be done with it before its total is shown.
      column.part.skip(
        'totalDisplayStyle',
        'totalCurrency',
        'totalFormat',
        'totalMinimumFractionDigits',
        'totalMaximumFractionDigits',
      );
      return total;
    });
  });
  root.children.unshift(...totals);
}
