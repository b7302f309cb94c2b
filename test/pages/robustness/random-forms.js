// Random forms as plain data, and their markup.
import fc from 'fast-check';

export const OPTIONS = ['red', 'green', 'bad'];
export const TEXT_KINDS = ['text', 'textarea', 'wrapped', 'bare'];
const KINDS = [...TEXT_KINDS, 'number', 'checkbox', 'radios', 'select', 'several', 'repeat'];

const oneIn = (count) => fc.nat(count - 1).map((roll) => roll === count - 1);
/** Picks, by its remainder, one of whatever there is to pick from at the time. */
export const pick = fc.noBias(fc.nat(119));
export const picked = (items, roll) => items[roll % items.length];

const terms = fc.record({
  joiner: fc.constantFrom('&&', '||'),
  terms: fc.array(fc.record({ on: pick, not: fc.boolean() }), { minLength: 1, maxLength: 2 }),
});
const condition = fc.oneof(fc.constant(null), fc.constant(null), terms);

const field = fc.record({
  kind: fc.noBias(fc.constantFrom(...KINDS)),
  required: oneIn(3),
  condition,
  isLate: oneIn(8),
});

const step = fc.record({
  fields: fc.array(field, { minLength: 1, maxLength: 3 }),
  optional: oneIn(3),
  hasSummary: oneIn(4),
  condition,
  isLate: oneIn(6),
  check: fc.option(
    fc.record({
      on: pick,
      by: fc.constantFrom('component', 'listener'),
      failure: fc.constantFrom('false', 'message', 'rejection', 'bug'),
    }),
    { freq: 2 },
  ),
});

/** Conditions and checks look only at earlier fields, so there is no circle to settle. */
function named({ steps, ...settings }) {
  const names = [];
  const resolve = (given) =>
    given && names.length
      ? { ...given, terms: given.terms.map(({ on, not }) => ({ on: picked(names, on), not })) }
      : null;
  return {
    ...settings,
    steps: steps.map((given, index) => {
      const condition = resolve(given.condition);
      const fields = given.fields.map((one) => {
        const made = { ...one, name: `f${names.length}`, condition: resolve(one.condition) };
        names.push(made.name);
        return made;
      });
      const check = given.check && { ...given.check, on: picked(names, given.check.on) };
      const isLate = index > 0 && given.isLate;
      return { ...given, name: `s${index}`, condition, fields, check, isLate };
    }),
  };
}

export const randomForm = fc
  .noBias(
    fc.record({
      layout: fc.constantFrom('accordion', 'horizontal', 'vertical'),
      isFree: oneIn(4),
      ajax: fc.boolean(),
      history: oneIn(3),
      steps: fc.array(step, { minLength: 2, maxLength: 5, size: 'max' }),
    }),
  )
  .map(named);

const TESTS = {
  number: ' > 5',
  radios: " == 'red'",
  select: " == 'red'",
  several: '.length == 1',
  repeat: '.length > 1',
};

function showIf(model, given) {
  const term = ({ on, not }) => `${not ? 'not ' : ''}${on}${TESTS[model.field(on).kind] ?? ''}`;
  return given ? ` show-if="${given.terms.map(term).join(` ${given.joiner} `)}"` : '';
}

export function fieldMarkup(model, { name, kind, required, condition }) {
  const outer = `id="box-${name}"${showIf(model, condition)}`;
  const rules = required ? ' required' : '';
  const own = `${outer} name="${name}" label="${name}"`;
  const native = `<label>${name} <input name="${name}" minlength="3"${rules}></label>`;
  const options = OPTIONS.map((value) => `<wf-option value="${value}">${value}</wf-option>`);
  const choice = (extra) => `<wf-choice ${own}${rules}${extra}>${options.join('')}</wf-choice>`;
  return {
    text: `<wf-input ${own} minlength="3"${rules}></wf-input>`,
    textarea: `<wf-input ${own} type="textarea" minlength="3"${rules}></wf-input>`,
    wrapped: `<wf-input ${outer}>${native}</wf-input>`,
    bare: `<wf-group ${outer}>${native}</wf-group>`,
    number: `<wf-input ${own} type="number" min="2"${rules}></wf-input>`,
    checkbox: `<wf-input ${own} type="checkbox"${rules}></wf-input>`,
    radios: choice(''),
    select: choice(' appearance="select"'),
    several: choice(' multiple max="2"'),
    repeat: `<wf-repeat ${own} max="3"><template><wf-input name="x" label="x" minlength="3"${rules}></wf-input></template></wf-repeat>`,
  }[kind];
}

export function stepMarkup(model, { name, optional, disabled, condition, ...content }) {
  const { fields, check, hasSummary } = content;
  const flags = `${optional ? ' optional' : ''}${disabled ? ' disabled' : ''}`;
  return [
    `<wf-step id="box-${name}" name="${name}" label="${name}"${flags}${showIf(model, condition)}>`,
    ...fields.filter((one) => one.isPresent).map((one) => fieldMarkup(model, one)),
    check &&
      `<check-by-${check.by} on="${check.on}" failure="${check.failure}"></check-by-${check.by}>`,
    hasSummary && '<wf-summary></wf-summary>',
    '</wf-step>',
  ]
    .filter(Boolean)
    .join('\n');
}

export function formMarkup(model, draftKey) {
  const { layout, isFree, ajax, history } = model.settings;
  const flags = [isFree && 'navigation="free"', ajax && 'ajax', history && 'history'];
  return `<form action="/send" method="post">
<wf-workflow layout="${layout}" persist="${draftKey}" ${flags.filter(Boolean).join(' ')}>
${model.order.map((one) => stepMarkup(model, one)).join('\n')}
</wf-workflow></form>`;
}
