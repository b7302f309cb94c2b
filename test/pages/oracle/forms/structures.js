// What holds other fields.
import { tag } from './markup.js';

const repeat =
  (style, { isSaved, isLive, isNested } = {}) =>
  (scope) => {
    const { random, expressions } = scope;
    const name = scope.newName(style === 'django' ? ['rows#'] : ['rows#', 'order[rows#]']);
    const count = isLive && expressions.liveCount(1, 3);
    const limits = isLive
      ? random.pick([
          { 'live-min': count, 'live-max': count },
          { 'live-min': count },
          { 'live-max': count },
        ])
      : { min: random.maybe(2, 0, 2), max: random.maybe(2, 2, 3) };
    const attributes = {
      name,
      label: 'Row',
      'name-style': style,
      ...limits,
      'show-if': expressions.maybe(6),
      'disabled-if': expressions.maybe(12),
      'data-answers': scope.ask({ how: isSaved ? 'records' : 'rows' }),
    };
    const row = scope.inRow();
    // Without Django's count, a last row that posts nothing can't be known.
    const anchor = style === 'django' && !isSaved && random.oneIn(2) ? undefined : row.anchor();
    const content = [anchor?.markup, row.any(), random.oneIn(2) && row.any()];
    if (isNested) content.push(row.make(random.pick(['repeat', 'dotted repeat', 'formset'])));
    if (isSaved) {
      content.unshift(tag('input', { type: 'hidden', name: 'id' }));
      attributes['remove-name'] = style === 'django' ? 'DELETE' : '_destroy';
      attributes.value = [7, 8].map((id) => ({ id, [anchor.name]: `Saved ${id}` }));
    }
    expressions.addRepeat(name, row.expressions);
    return tag('wf-repeat', attributes, tag('template', {}, content));
  };

function group(scope) {
  const { expressions } = scope;
  const conditions = { 'show-if': expressions.maybe(2), 'disabled-if': expressions.maybe(3) };
  const question = { label: 'Group', 'data-answers': scope.ask({ how: 'none' }) };
  return tag('wf-group', { ...question, ...conditions }, scope.any(), scope.any());
}

function disabledFieldset(scope) {
  const question = { 'data-answers': scope.ask({ how: 'none' }) };
  // What is in the first legend stays enabled.
  const legend = tag('legend', {}, scope.random.oneIn(2) ? scope.make('bare text') : 'Closed');
  return tag('div', question, tag('fieldset', { disabled: true }, legend, scope.any()));
}

function twoBranches(scope) {
  const { random, expressions } = scope;
  const condition = expressions.condition();
  const name = scope.newName(['either#']);
  const question = { 'data-answers': scope.ask({ how: 'none' }) };
  const kinds = ['made text', 'bare email', 'made number', 'choice', 'wrapped select', 'date'];
  const branches = [condition, `not (${condition})`].map((test) =>
    tag('wf-group', { 'show-if': test }, scope.naming(name).make(random.pick(kinds))),
  );
  expressions.add(name, 'address');
  return tag('div', question, branches);
}

export const STRUCTURES = {
  repeat: repeat(undefined),
  'dotted repeat': repeat('dot'),
  formset: repeat('django'),
  'saved rows': repeat('brackets', { isSaved: true }),
  'saved dotted rows': repeat('dot', { isSaved: true }),
  'saved formset': repeat('django', { isSaved: true }),
  'live repeat': repeat('brackets', { isLive: true }),
  'live formset': repeat('django', { isLive: true }),
  'nested repeat': repeat('brackets', { isNested: true }),
  'nested dotted repeat': repeat('dot', { isNested: true }),
  'nested formset': repeat('django', { isNested: true }),
  group,
  'disabled fieldset': disabledFieldset,
  'one name in two branches': twoBranches,
};
