// Holds an imported form to what survey-core did with the same answers.
import { isDeepStrictEqual } from 'node:util';
import { compile } from '../../../src/server/index.ts';

const isObject = (value) => typeof value === 'object' && value !== null;

/** A control holds text, and a field with no answer is blank in `value`, where SurveyJS has no key. */
export function plain(value) {
  if (Array.isArray(value)) {
    const items = value.map(plain);
    if (items.every((item) => item === undefined)) return undefined;
    return value.some(isObject) ? items.slice(0, items.findLastIndex(Boolean) + 1) : items.sort();
  }
  if (!isObject(value)) {
    if (value == null || value === '') return undefined;
    return typeof value === 'number' ? String(+value.toPrecision(12)) : String(value);
  }
  const entries = Object.entries(value).map(([key, inner]) => [key, plain(inner)]);
  const given = entries.filter(([, inner]) => inner !== undefined);
  return given.length ? Object.fromEntries(given) : undefined;
}

/** As a page would post it. */
const asPosted = (value, boxes) =>
  JSON.parse(JSON.stringify(value), (key, it) =>
    typeof it === 'boolean' && !boxes.includes(key) ? String(it) : it,
  );

function fieldsIn(value, path = []) {
  const isNested = isObject(value) && (!Array.isArray(value) || value.some(isObject));
  if (!isNested) return [path.join('.')];
  return Object.entries(value).flatMap(([key, inner]) => fieldsIn(inner, [...path, key]));
}

/** By the name in the definition, the one that the import says it has given in its place. */
function renamesIn(remarks) {
  const pairs = remarks.flatMap(({ where, message }) => {
    const [, name] = /so it is "(.*)" in the HTML/.exec(message) ?? [];
    return name ? [[where.replace(/\.name$/, ''), name]] : [];
  });
  return new Map(pairs);
}

function withKeys(value, names) {
  if (Array.isArray(value)) return value.map((item) => withKeys(item, names));
  if (!isObject(value)) return value;
  const rename = (key) => key.replace(/^.*?(?=(-Comment)?$)/, (name) => names.get(name) ?? name);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [rename(key), withKeys(inner, names)]),
  );
}

const topOf = (name) => name.replace(/\[.*/, '').replace(/-Comment$/, '');

/** Each disagreement is `{ kind, name, theirs, ours }`. `seen` is `{ steps, value, failing }`. */
export function disagreements({ pages, data }, seen) {
  const found = [];
  const compare = (kind, name, theirs, ours) =>
    isDeepStrictEqual(theirs, ours) || found.push({ kind, name, theirs, ours });
  const compareSets = (kind, theirs, ours) => {
    for (const name of new Set([...theirs, ...ours]))
      compare(kind, name, theirs.includes(name), ours.includes(name));
  };
  compareSets(
    'page',
    pages.map(({ index }) => index),
    seen.steps,
  );

  // What is worked out or read-only is compared as data.
  const asked = pages.flatMap(({ fields }) => fields);
  const given = pages.flatMap(({ locked }) => locked).concat(seen.outputs);
  const isAsked = (name) =>
    !name.endsWith('-Comment') && !given.some((it) => `.${name}.`.includes(`.${it}.`));
  const isEmptyList = (name) =>
    isDeepStrictEqual(seen.value[name], []) && seen.repeats.includes(name);
  compareSets(
    'asked',
    asked.filter(isAsked),
    fieldsIn(seen.value).filter((name) => name && isAsked(name) && !isEmptyList(name)),
  );

  // A panel's own refusal shows on one of its questions.
  const failing = seen.failing.map(topOf);
  const ofPanels = pages
    .flatMap(({ refusedPanels }) => refusedPanels)
    .map((names) => names.find((name) => failing.includes(name)) ?? names[0]);
  compareSets('refused', [...pages.flatMap(({ refused }) => refused), ...ofPanels], failing);

  const untouched = (name) => (seen.boxes.includes(name) && name in seen.value ? false : undefined);
  for (const name of new Set([...Object.keys(data), ...Object.keys(seen.value)]))
    compare('data', name, plain(data[name] ?? untouched(name)), plain(seen.value[name]));
  return found;
}

/** The names of what nobody is asked for, of the lone checkboxes and of the repeats. */
export function namesIn(html) {
  const matching = (pattern) => Array.from(html.matchAll(pattern), ([, name]) => name);
  return {
    outputs: matching(/<(?:wf-output|input\s+type="hidden")\s+name="([^"]*)"/g),
    boxes: matching(/<wf-input\s+name="([^"]*)"[^>]*type="checkbox"/g),
    repeats: matching(/<wf-repeat\s+name="([^"]*)"/g),
  };
}

/** Gives a function that judges a walk through the survey by the server module. */
export function serverJudge({ html, remarks }) {
  // A hidden input is in `value` exactly while its step is on the path.
  let count = 0;
  const marked = html.replace(/<wf-step\b(?:"[^"]*"|'[^']*'|[^>])*>/g, (tag) =>
    tag.includes('name="preview"') ? tag : `${tag}<input type="hidden" name="onPath[s${count++}]">`,
  );
  const form = compile(marked);
  const names = namesIn(html);
  const renames = renamesIn(remarks);
  const originals = new Map(Array.from(renames, ([from, to]) => [to, from]));

  return async (walk) => {
    const answers = Object.assign({}, ...walk.pages.map((page) => page.answers));
    const { value, errors } = await form.validate(
      asPosted(withKeys(answers, renames), names.boxes),
    );
    const { onPath = {}, ...rest } = value;
    const found = [];
    for (const [name, answer] of walk.outOfRange) {
      const verdict = await form.validate(
        asPosted(withKeys({ ...answers, [name]: answer }, renames), names.boxes),
      );
      const isAccepted = name in verdict.value && !(name in verdict.errors);
      if (isAccepted) found.push({ kind: 'refused', name, theirs: true, ours: false, answer });
    }
    return found.concat(
      disagreements(walk, {
        steps: Object.keys(onPath).map((key) => Number(key.slice(1))),
        value: withKeys(rest, originals),
        failing: Object.keys(errors).map((name) => originals.get(topOf(name)) ?? name),
        ...names,
      }),
    );
  };
}
