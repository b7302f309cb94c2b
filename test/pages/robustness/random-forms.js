// Random forms as plain data, and their markup.
import fc from 'fast-check';
import { CALCULATIONS, LIVE_VALUES, sourceOf, TEXT_KINDS } from './formulas.js';
import { OPTIONS, QUESTIONS } from './questions.js';

/** What the workflow's `defaultValue` gives a field that `isGiven`. */
export const GIVEN = 'given';
const CHOICES = ['radios', 'select', 'several'];
export const PLAIN_KINDS = [...TEXT_KINDS, 'number', 'checkbox', ...CHOICES, 'repeat'];
export const QUESTION_KINDS = ['text', ...Object.keys(QUESTIONS)];

const oneIn = (count) => fc.nat(count - 1).map((roll) => roll === count - 1);
const sometimes = (count, arbitrary) =>
  fc.tuple(oneIn(count), arbitrary).map(([isThere, value]) => (isThere ? value : null));
/** Picks, by its remainder, one of whatever there is to pick from at the time. */
export const pick = fc.noBias(fc.nat(119));
export const picked = (items, roll) => items[roll % items.length];

const terms = fc.record({
  joiner: fc.constantFrom('&&', '||'),
  terms: fc.array(fc.record({ on: pick, not: fc.boolean() }), { minLength: 1, maxLength: 2 }),
});
const condition = sometimes(3, terms);

const field = (kinds) =>
  fc.record({
    kind: fc.noBias(fc.constantFrom(...kinds)),
    required: oneIn(3),
    condition,
    isLate: oneIn(8),
    logic: fc.record({
      kind: sometimes(3, fc.constantFrom('output', 'output', 'repeat')),
      calculation: fc.constantFrom('money', 'most', 'mean', 'leapDay'),
      inputs: fc.tuple(pick, pick),
      isHidden: oneIn(3),
      isGiven: oneIn(5),
      hasParts: fc.boolean(),
      disabledIf: sometimes(4, terms),
      requiredIf: sometimes(5, terms),
      optionDisabledIf: sometimes(2, terms),
      disabledOption: fc.constantFrom(...OPTIONS),
      liveLabel: sometimes(3, pick),
      liveHint: sometimes(3, pick),
      liveMin: sometimes(2, pick),
      liveMax: sometimes(2, pick),
      liveValue: sometimes(2, pick),
    }),
  });

const step = (kinds) =>
  fc.record({
    fields: fc.array(field(kinds), { minLength: 1, maxLength: 3 }),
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
    logic: fc.record({
      endIf: sometimes(5, terms),
      deadEndIf: sometimes(5, terms),
      groupIf: sometimes(5, terms),
      joinsGroup: fc.boolean(),
      liveLabel: sometimes(3, pick),
      liveDescription: sometimes(3, pick),
    }),
  });

/** Expressions and checks look only at earlier fields, so there is no circle to settle. */
function named({ steps, logic, ...settings }) {
  const earlier = [];
  const nameAt = (roll) => (roll === null ? null : (picked(earlier, roll)?.name ?? null));
  const resolve = (given) =>
    given && earlier.length
      ? { ...given, terms: given.terms.map(({ on, not }) => ({ on: nameAt(on), not })) }
      : null;

  function outputOf({ calculation, inputs, isHidden }) {
    const withParts = earlier.findLast(({ hasParts }) => hasParts);
    const output = { kind: 'output', required: false, isHidden };
    if (withParts && inputs[0] % 3)
      return { ...output, calculation: 'parts', inputs: [withParts.name] };
    return { ...output, calculation, inputs: inputs.map(nameAt) };
  }

  /** Those of its abilities that its kind has. */
  function fieldLogic(plainKind, given) {
    if (given.kind === 'output' && earlier.length) return outputOf(given);
    const isRepeat = given.kind === 'repeat' || (logic.hasManyRepeats && given.inputs[0] % 3);
    const kind = isRepeat ? 'repeat' : plainKind;
    const only = (kinds, value) => (kinds.includes(kind) ? value : null);
    const labelled = [
      'text',
      'textarea',
      'number',
      'checkbox',
      ...CHOICES,
      ...Object.keys(QUESTIONS),
    ];
    const limited = ['number', 'several', 'repeat'];
    return {
      kind,
      isGiven: only(TEXT_KINDS, given.isGiven),
      hasParts: only(['repeat'], given.hasParts),
      disabledIf: resolve(given.disabledIf),
      requiredIf: only(labelled, resolve(given.requiredIf)),
      optionDisabledIf: only(CHOICES, resolve(given.optionDisabledIf)),
      disabledOption: given.disabledOption,
      liveLabel: only(labelled, nameAt(given.liveLabel)),
      liveHint: only(labelled, nameAt(given.liveHint)),
      liveMin: only(limited, nameAt(given.liveMin)),
      liveMax: only(limited, nameAt(given.liveMax)),
      liveValue: only(Object.keys(LIVE_VALUES), nameAt(given.liveValue)),
    };
  }

  let group = null;
  function stepLogic(given, index, isLate) {
    const deadEndIf = resolve(given.deadEndIf);
    const groupIf = resolve(given.groupIf);
    if (!isLate && !(group && given.joinsGroup)) group = groupIf && { index, condition: groupIf };
    return {
      ...(deadEndIf && { isDeadEnd: true, condition: deadEndIf, optional: false }),
      group: isLate ? null : group,
      liveLabel: nameAt(given.liveLabel),
      liveDescription: nameAt(given.liveDescription),
    };
  }

  return {
    hasDraft: true,
    ...settings,
    ...logic,
    steps: steps.map(({ logic: ofStep, ...given }, index) => {
      const isLate = index > 0 && given.isLate;
      const made = { ...given, name: `s${index}`, index, isLate };
      made.condition = resolve(given.condition);
      if (logic) Object.assign(made, stepLogic(ofStep, index, isLate));
      made.fields = given.fields.map(({ logic: ofField, ...one }) => {
        const name = `f${earlier.length}`;
        const abilities = logic && fieldLogic(one.kind, ofField);
        earlier.push({ ...one, name, condition: resolve(one.condition), ...abilities });
        return earlier.at(-1);
      });
      made.check = given.check && { ...given.check, on: nameAt(given.check.on) };
      if (logic) made.endIf = resolve(ofStep.endIf);
      return made;
    }),
  };
}

export const randomForm = (kinds) =>
  fc
    .noBias(
      fc.record({
        layout: fc.constantFrom('accordion', 'horizontal', 'vertical', 'progress'),
        isFree: oneIn(4),
        ajax: fc.boolean(),
        history: oneIn(3),
        // One form in five has none of it, as the kit then runs other code.
        logic: fc.option(
          fc.record({
            // Rows seldom come and go unless one repeat follows another.
            hasManyRepeats: oneIn(3),
            mark: fc.constantFrom(null, 'optional', 'required'),
            confirmLeave: fc.constantFrom(true, true, false),
            hasDraft: fc.constantFrom(true, true, false),
          }),
          { freq: 5 },
        ),
        steps: fc.array(step(kinds), { minLength: 2, maxLength: 5, size: 'max' }),
      }),
    )
    .map(named);

/** Leaves out what is false or missing. */
const attributes = (all) =>
  Object.entries(all)
    .filter(([, value]) => value)
    .map(([name, value]) => (value === true ? name : `${name}="${value}"`))
    .join(' ');

const tag = (name, all, ...content) =>
  `<${name} ${attributes(all)}>${content.filter(Boolean).join('')}</${name}>`;

function expression(model, given) {
  const term = ({ on, not }) => `${not ? 'not ' : ''}${sourceOf('test', model.field(on))}`;
  return given?.terms.map(term).join(` ${given.joiner} `);
}

/** A live attribute's text, if there is a field for it to follow. */
const live = (model, way, from, before = '', after = '') =>
  from && `${before}{${sourceOf(way, model.field(from))}}${after}`;

/** A row's `x` has a part for each of its words. Nobody types in those. */
const PARTS = `<wf-output name="w" expression="words(x)"></wf-output>
<wf-repeat name="parts" min="0" live-min="{w}" live-max="{w}"><template>
<wf-input name="y" label="y" live-value="{upper(x)}"></wf-input>
<wf-output name="z" label="z" expression="w / 2 + words(y)"></wf-output></template></wf-repeat>`;

export function fieldMarkup(model, field) {
  const { name, kind, required } = field;
  const outer = {
    id: `box-${name}`,
    'show-if': expression(model, field.condition),
    'disabled-if': expression(model, field.disabledIf),
    'live-value': field.liveValue && LIVE_VALUES[kind].source(model.field(field.liveValue)),
  };
  const own = {
    ...outer,
    name,
    label: name,
    'live-label': live(model, 'phrase', field.liveLabel, `${name} for `),
    'live-hint': live(model, 'phrase', field.liveHint, 'About '),
    'live-min': live(model, 'amount', field.liveMin),
    'live-max': live(model, 'amount', field.liveMax, '', kind === 'number' ? '0' : ''),
  };
  const question = {
    ...own,
    hint: field.liveHint && 'A hint',
    required,
    'required-if': expression(model, field.requiredIf),
  };
  if (kind in QUESTIONS) {
    const [element, more, ...content] = QUESTIONS[kind].markup;
    return tag(element, { ...question, ...more, 'data-kind': kind }, ...content);
  }
  const native = `<label>${name} <input ${attributes({ name, minlength: 3, required })}></label>`;
  const option = (value) => {
    const disabledIf = value === field.disabledOption && expression(model, field.optionDisabledIf);
    return tag('wf-option', { value, 'disabled-if': disabledIf }, `The ${value}`);
  };
  const input = (more) => tag('wf-input', { ...question, ...more });
  const choice = (more) => tag('wf-choice', { ...question, ...more }, ...OPTIONS.map(option));
  const x = tag('wf-input', { name: 'x', label: 'x', minlength: 3, required });
  const calculation = CALCULATIONS[field.calculation]?.source(...field.inputs.map(model.field));
  return {
    text: input({ minlength: 3 }),
    textarea: input({ type: 'textarea', minlength: 3 }),
    wrapped: tag('wf-input', outer, native),
    bare: tag('wf-group', outer, native),
    number: input({ type: 'number', min: 2 }),
    checkbox: input({ type: 'checkbox' }),
    radios: choice({}),
    select: choice({ appearance: 'select' }),
    several: choice({ multiple: true, max: 2 }),
    repeat: tag('wf-repeat', { ...own, max: 3 }, tag('template', {}, x, field.hasParts && PARTS)),
    output: tag('wf-output', { ...own, expression: calculation, hidden: field.isHidden }),
  }[kind];
}

export function stepMarkup(model, step) {
  const { name, optional, disabled, fields, check } = step;
  const all = {
    id: `box-${name}`,
    name,
    label: name,
    optional,
    disabled,
    'show-if': expression(model, step.condition),
    'end-if': expression(model, step.endIf),
    'dead-end': step.isDeadEnd,
    'live-label': live(model, 'phrase', step.liveLabel, `${name} for `),
    'live-description': live(model, 'phrase', step.liveDescription, 'About '),
  };
  return tag(
    'wf-step',
    all,
    ...fields.filter((one) => one.isPresent).map((one) => `\n${fieldMarkup(model, one)}`),
    check && tag(`check-by-${check.by}`, { on: check.on, failure: check.failure }),
    step.hasSummary && '<wf-summary></wf-summary>',
  );
}

export function formMarkup(model, draftKey) {
  const { layout, isFree, ajax, history, mark, confirmLeave, hasDraft } = model.settings;
  const given = model.fields.filter(({ isGiven }) => isGiven).map(({ name }) => [name, GIVEN]);
  const steps = model.order.map((step, index, order) => {
    const { group } = step;
    const opens = group && group !== order[index - 1]?.group;
    const closes = group && group !== order[index + 1]?.group;
    const start = opens ? `<wf-group show-if="${expression(model, group.condition)}">` : '';
    return `\n${start}${stepMarkup(model, step)}${closes ? '</wf-group>' : ''}`;
  });
  const all = {
    layout,
    persist: hasDraft && draftKey,
    navigation: isFree && 'free',
    ajax,
    history,
    mark,
    'confirm-leave': confirmLeave,
    'default-value':
      given.length && JSON.stringify(Object.fromEntries(given)).replaceAll('"', '&quot;'),
  };
  return `<form action="/send" method="post">${tag('wf-workflow', all, ...steps)}
<button formnovalidate hidden id="unchecked">Save</button></form>`;
}
