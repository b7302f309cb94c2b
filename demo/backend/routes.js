// What the examples ask of a server. Nothing is stored.
import { randomUUID } from 'node:crypto';
import { examples } from '../examples.js';
import { builtLanguages, readServed } from './files.js';
import { receipt, shownEntries } from './receipt.js';

const PHONE_CODE = '123456';
const TAKEN_USERNAME = 'admin';
const TAKEN_EMAIL = 'taken@example.com';

const COUNTRIES = [
  { value: 'FR', label: 'France', cities: ['Lyon', 'Marseille', 'Paris'] },
  { value: 'DE', label: 'Germany', cities: ['Berlin', 'Hamburg', 'München'] },
  { value: 'PT', label: 'Portugal', cities: ['Braga', 'Lisboa', 'Porto'] },
  { value: 'ES', label: 'Spain', cities: ['Barcelona', 'Madrid', 'Sevilla'] },
];

const textOf = (fields, name) => String(fields.get(name) ?? '').trim();

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

// Each rule gives `true` or a message, which is also what `remote` expects.
const checkCode = (fields) =>
  textOf(fields, 'code').replaceAll(' ', '') === PHONE_CODE ||
  `That code is not right. In this demo it is ${PHONE_CODE}.`;

const checkUsername = (fields) =>
  textOf(fields, 'username').toLowerCase() !== TAKEN_USERNAME ||
  'That username is taken. Choose another.';

const checkEmail = (fields) =>
  textOf(fields, 'email').toLowerCase() !== TAKEN_EMAIL ||
  'This address already has a pass. Use another.';

/** A browser's checks can be skipped, so the server runs its own on what is posted. */
const RULES = {
  '/signup': { code: checkCode, username: checkUsername },
  '/apply': { email: checkEmail },
};

async function missingLibraries() {
  const missing = [];
  for (const name of new Set(examples.flatMap(({ needs = [] }) => needs))) {
    if (!(await readServed(`/node_modules/${name}/package.json`))) missing.push(name);
  }
  return missing;
}

/** GET paths, each with a function from the query to the JSON reply. */
export const lookUps = {
  '/api/check-code': checkCode,
  '/api/check-username': checkUsername,
  '/api/countries': () => COUNTRIES.map(({ value, label }) => ({ value, label })),
  '/api/cities': (query) =>
    COUNTRIES.find(({ value }) => value === query.get('country'))?.cities ?? [],
  '/api/city-search': (query) =>
    COUNTRIES.flatMap(({ cities }) => cities).filter((city) =>
      plain(city).includes(plain(textOf(query, 'q'))),
    ),
  '/installed.json': async () => ({
    languages: await builtLanguages(),
    missingLibraries: await missingLibraries(),
  }),
};

/** Answers a form posted to any path: with JSON for `ajax`, and with a page otherwise. */
export function receive(path, form, headers) {
  if (path === '/api/uploads') return Response.json({ id: randomUUID() });
  const refusals = Object.entries(RULES[path] ?? {})
    .map(([name, rule]) => [name, rule(form)])
    .filter(([, verdict]) => verdict !== true);
  const status = refusals.length ? 422 : 200;
  const entries = shownEntries(form);
  if (headers.accept?.includes('application/json')) {
    const reply = refusals.length
      ? { errors: Object.fromEntries(refusals) }
      : { received: entries };
    return Response.json(reply, { status });
  }
  return new Response(receipt({ path, entries, refusals, referer: headers.referer }), {
    status,
    headers: { 'content-type': 'text/html; charset=utf-8' },
  });
}
