// Expression questions and calculated values.
import { nameInExpression, postedName } from '../definition/field-names.js';
import { isNeverShown, isWithin, lineageOf, type Item } from '../definition/items.js';
import type { Part } from '../definition/part.js';
import { wordingAttributes } from '../expressions/piped-text.js';
import { BLANK, call, literal, type Term } from '../expressions/terms.js';
import { expressionOf, translate } from '../expressions/translate.js';
import { canBeWrittenOut, isPrivate } from '../expressions/variables.js';
import { element, type Node } from '../html/nodes.js';
import { grouped, shownAttributes } from './condition-attributes.js';
import { textIn } from './content.js';

const MAKES_DATE = /\b(today|currentDate|getDate|dateAdd)\(/;

/** A column has the same properties for its total, each with `total` in front. */
function formatOf(part: Part, isTotal = false): string | undefined {
  const named = (name: string): string =>
    isTotal ? `total${name[0].toUpperCase()}${name.slice(1)}` : name;
  const style = part.text(named('displayStyle'));
  const currency = part.text(named('currency')) || 'USD';
  const useGrouping = part.flag('useGrouping');
  const [least, most] = ['minimum', 'maximum'].map((end) => {
    const digits = part.number(named(`${end}FractionDigits`)) ?? -1;
    return digits >= 0 && digits <= 20 ? digits : undefined;
  });
  if (!/^(decimal|currency|percent)$/.test(style)) return undefined;
  return JSON.stringify({
    style,
    currency: style === 'currency' ? currency : undefined,
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    useGrouping,
  });
}

function formulaOf(item: Item): Term {
  const term = expressionOf(item, 'expression') ?? BLANK;
  const digits = item.part.number('precision') ?? -1;
  const isRounded = digits >= 0 && term.kind === 'number';
  return isRounded ? call('round', [term, literal(digits)], 'number') : term;
}

/** A line for each total of a table's columns. */
export function totalLines(table: Item): Node[] {
  return lineageOf(table)
    .at(-1)!
    .children.flatMap(({ totalOf: column, path }) => {
      if (!column || !isWithin(column, table)) return [];
      const { part } = column;
      const [before, after = ''] = (part.template('totalFormat') || '{0}').split('{0}');
      const title = [table.part.template('totalText'), part.template('title') || column.name];
      const output = element('wf-output', {
        expression: nameInExpression(path),
        format: formatOf(part, true),
      });
      return element('p', {}, [
        element('b', {}, [title.join(' ').trim()]),
        ` ${before}`,
        output,
        after,
      ]);
    });
}

export function calculationNodes(item: Item, shown: Term): Node[] {
  const { part } = item;
  const name = postedName(item.path);
  const { code: expression, kind } = formulaOf(item);
  if (kind === 'date' && !isPrivate(item) && MAKES_DATE.test(part.text('expression')))
    part.report('expression', 'It is a day in the data, where SurveyJS stores a time of day too.');
  const format = formatOf(part);
  const [before, after = ''] = (part.wording('format') || '{0}').split('{0}');
  const { label = item.name, ...live } = wordingAttributes('label', item, 'title');
  const description = textIn('p', item, 'description');
  part.skip('readOnly', 'isRequired');

  if (isPrivate(item) && canBeWrittenOut(item, translate)) {
    part.note(
      `${item.name} is in no result, so it is written out wherever it is read: ${expression}`,
    );
    return [];
  }
  if (isPrivate(item)) part.report('', "It is in the form's value, where SurveyJS leaves it out.");
  if (item.type === 'calculated' || isNeverShown(item))
    return [element('wf-output', { name, expression, hidden: true })];

  const output = element('wf-output', { name, label, ...live, expression, format });
  const [title = element('b', {}, [item.name])] = textIn('b', item, 'title');
  const line = element('p', {}, [title, ` ${before}`, output, after]);
  return grouped(shownAttributes(shown), [line, ...description]);
}
