// One URL-encoded post, parsed and judged: by the server module, by zod, and by survey-core.
import { Model } from 'survey-core';
import { z } from 'zod';
import { compile } from '../dist/esm/server/index.js';

const range = (length) => Array.from({ length }, (_, index) => index);

// Each kind of field has the same rules in all three. `plan` is the name of its step's choice.
const text = (name) => ({
  html: `<wf-input name="${name}" label="${name}" required></wf-input>`,
  zod: z.string().trim().min(1),
  survey: { type: 'text', isRequired: true },
  good: `Answer to ${name}`,
  bad: '',
});
const email = (name) => ({
  html: `<wf-input name="${name}" type="email" label="${name}" required></wf-input>`,
  zod: z.email(),
  survey: { type: 'text', isRequired: true, validators: [{ type: 'email' }] },
  good: `${name}@example.com`,
  bad: 'nobody',
});
const code = (name) => ({
  html: `<wf-input name="${name}" label="${name}" pattern="[0-9]{5}" required></wf-input>`,
  zod: z.string().regex(/^[0-9]{5}$/),
  survey: { type: 'text', isRequired: true, validators: [{ type: 'regex', regex: '^[0-9]{5}$' }] },
  good: '12345',
  bad: '1234',
});
const number = (name) => ({
  html: `<wf-input name="${name}" type="number" label="${name}" min="1" max="99" required></wf-input>`,
  zod: z.coerce.number().min(1).max(99),
  survey: {
    type: 'text',
    isRequired: true,
    validators: [{ type: 'numeric', minValue: 1, maxValue: 99 }],
  },
  good: '42',
  bad: '100',
});
const PLANS = ['solo', 'team', 'firm'];
const choice = (name) => ({
  html: `<wf-choice name="${name}" label="${name}" required>${PLANS.map((it) => `<wf-option>${it}</wf-option>`).join('')}</wf-choice>`,
  zod: z.enum(PLANS),
  survey: { type: 'radiogroup', isRequired: true, choices: PLANS },
  good: 'team',
  bad: '',
});
const branch = (name, plan) => ({
  html: `<wf-input name="${name}" label="${name}" show-if="${plan} == 'team'" required></wf-input>`,
  zod: z.string().trim().optional(),
  refine: (data) => data[plan] !== 'team' || !!data[name],
  survey: { type: 'text', isRequired: true, visibleIf: `{${plan}} = 'team'` },
  good: `Answer to ${name}`,
  bad: '',
});

const FORMS = {
  'required text': [text],
  mixed: [choice, branch, text, email, text, number, code, text],
  // The peers have no rows to find, as they get the same names as plain fields.
  'in rows': [choice, text, text, email, text, number, code, text],
};

function stepsOf(kinds, count, inRows) {
  return range(count / 8).map((step) =>
    range(8).map((place) => {
      const name = `s${step}f${place}`;
      const field = kinds[place % kinds.length](inRows ? `f${place}` : name, `s${step}f0`);
      return { ...field, name: inRows ? `rows[${step}][f${place}]` : name };
    }),
  );
}

/** Each gives a function from a post's text to whether it passes. */
const CONTENDERS = {
  wf(steps) {
    const htmlOf = (fields) => fields.map(({ html }) => html).join('');
    const contents = steps[0][0].name.startsWith('rows')
      ? [`<wf-repeat name="rows"><template>${htmlOf(steps[0])}</template></wf-repeat>`]
      : steps.map(htmlOf);
    const markup = contents.map((content) => `<wf-step>${content}</wf-step>`).join('');
    const form = compile(`<wf-workflow>${markup}</wf-workflow>`);
    return async (body) => (await form.validate(body)).ok;
  },
  zod(steps) {
    const fields = steps.flat();
    let schema = z.object(Object.fromEntries(fields.map(({ name, zod }) => [name, zod])));
    for (const { name, refine } of fields)
      if (refine) schema = schema.refine(refine, { path: [name] });
    return (body) => schema.safeParse(Object.fromEntries(new URLSearchParams(body))).success;
  },
  'survey-core'(steps) {
    const pages = steps.map((fields) => ({
      elements: fields.map(({ name, survey }) => ({ name, ...survey })),
    }));
    const model = new Model({ pages });
    return (body) => {
      model.data = Object.fromEntries(new URLSearchParams(body));
      return model.validate(false, false);
    };
  },
};

const cpuTime = () => Object.values(process.cpuUsage()).reduce((sum, it) => sum + it) / 1000;

/** CPU milliseconds for each post, over about half a second. The posts take turns. */
async function measure(passes, bodies) {
  const start = cpuTime();
  let count = 0;
  for (let batch = 1; cpuTime() - start < 500; batch = Math.min(batch * 2, 64))
    for (let turn = 0; turn < batch; turn++)
      if (!(await passes(bodies[count++ % bodies.length]))) throw new Error('A good post failed.');
  return (cpuTime() - start) / count;
}

const postOf = (fields, answerOf) =>
  `${new URLSearchParams(fields.map((field) => [field.name, answerOf(field)]))}`;

/** So that no contender is quick for want of a rule. */
async function assertRefuses(name, passes, fields) {
  for (const wrong of fields.slice(-8))
    if (await passes(postOf(fields, (it) => (it === wrong ? it.bad : it.good))))
      throw new Error(`${name} has passed a bad ${wrong.name}.`);
}

export async function measureServer(runs, only) {
  const table = {};
  for (const [title, kinds] of Object.entries(FORMS))
    for (const count of [40, 400]) {
      const steps = stepsOf(kinds, count, title === 'in rows');
      const fields = steps.flat();
      // Two users, as a model that is given the same answers again has less to do.
      const bodies = [
        postOf(fields, ({ good }) => good),
        postOf(fields, ({ good }) => good.replace(/^Answer/, 'Reply').replace(/^team$/, 'solo')),
      ];
      const rows = Object.entries(CONTENDERS)
        .filter(([name]) => !only || only.split(',').includes(name))
        .map(([name, make]) => ({ name, passes: make(steps), times: [] }));
      for (const { name, passes } of rows) {
        await assertRefuses(name, passes, fields);
        // To warm up.
        await measure(passes, bodies);
      }
      for (let run = 0; run < runs; run++)
        for (const { passes, times } of rows) times.push(await measure(passes, bodies));
      table[`${title}, ${count} fields`] = Object.fromEntries(
        rows.map(({ name, times }) => [
          name,
          Number(times.toSorted((a, b) => a - b)[runs >> 1].toPrecision(3)),
        ]),
      );
    }
  return table;
}
