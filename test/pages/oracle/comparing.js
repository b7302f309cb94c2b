// Sets the server's verdict beside the page's.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { compile } from 'workflow-elements/server';
import { functions, validators } from './own-code.js';
import { comparable, toJson } from './posts.js';

const compiled = new WeakMap();

/** One compiled form serves all the posts, as it would on a server. */
export async function validate({ form, outcome }, body) {
  if (!compiled.has(form)) compiled.set(form, compile(form.html, { validators, functions }));
  const { props, pageLang } = form;
  return compiled.get(form).validate(body, { props, lang: pageLang, today: outcome.today });
}

const isNested = (value) => !!value && typeof value === 'object';

/** A line for each place where two values differ. */
export function differences(page, server, path) {
  if (isDeepStrictEqual(page, server)) return [];
  const isAlike =
    isNested(page) && isNested(server) && !Array.isArray(page) === !Array.isArray(server);
  if (!isAlike) return [`${path}: the page has ${toJson(page)}, and the server ${toJson(server)}`];
  return Object.keys({ ...page, ...server }).flatMap((key) =>
    differences(page[key], server[key], `${path}.${key}`),
  );
}

export const valueDifferences = (page, server) =>
  differences(comparable(page), comparable(server ?? null), 'value');

/** Each engine has its own release of CLDR, and those differ in their kinds of space. */
const wordsOf = (messages) => [...new Set(messages)].join(' ').replace(/[\u00a0\u202f]/g, ' ');

export function disagreements({ ok, value, errors, unjudged }, result) {
  const messagesOf = (name) => errors.filter(([it]) => it === name).map(([, message]) => message);
  const shown = Object.fromEntries(errors.map(([name]) => [name, wordsOf(messagesOf(name))]));
  const given = Object.entries(result.errors ?? {})
    .filter(([name]) => name in shown || !unjudged.includes(name))
    .map(([name, messages]) => [name, wordsOf(messages)]);
  return [
    ...differences(ok, result.ok, 'ok'),
    ...differences(shown, Object.fromEntries(given), 'errors'),
    ...(ok && result.ok ? valueDifferences(value, result.value) : []),
  ];
}

/** All that it takes to see a failure again. */
export const report = ({ form }, title, post, lines) =>
  [
    `SEED=${form.seed}, form ${form.run}, ${title}`,
    form.html,
    `lang: ${form.lang}, props: ${toJson(form.props)}`,
    `post: ${toJson(post instanceof FormData || post instanceof URLSearchParams ? [...post] : post)}`,
    ...lines,
  ].join('\n');

export function assertNone(reports) {
  if (reports.length)
    assert.fail(
      [
        `${reports.length} faults, such as:`,
        ...reports.slice(0, Number(process.env.SHOW ?? 3)),
      ].join('\n\n'),
    );
}
