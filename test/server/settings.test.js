// What the author gives besides the HTML: code, lists, props, the language and the day.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Temporal } from '@js-temporal/polyfill';
import { LOCALE_TAGS } from '../../scripts/locale-tags.js';
import { compile, defineLocale } from '../../src/server/index.ts';
import {
  accepted,
  ANSWER,
  choice,
  CHOOSE,
  formOf,
  input,
  INVALID,
  refused,
  repeat,
  step,
  workflow,
} from './support.js';

const RETRY = 'Something went wrong. Try again.';

test('a validator’s verdict is read as in the page', async () => {
  const errors = [];
  const verdicts = {
    yes: () => true,
    no: () => false,
    said: async (value, answers) => `${value} and ${answers.b}`,
    thrown: () => Promise.reject(new Error('Taken.')),
    other: () => ({ errors: { b: 'Not with that.' } }),
    bug: () => undefined.secret,
  };
  const validators = { pick: (value, ...rest) => verdicts[value](value, ...rest) };
  const onError = (error) => errors.push(error.name);
  const form = formOf(input('name=a validator=pick') + input('name=b'), { validators, onError });
  const found = [];
  for (const a of ['', ...Object.keys(verdicts)])
    found.push((await form.validate({ a, b: 'B' })).errors);
  assert.deepEqual(found, [
    {},
    {},
    { a: [INVALID] },
    { a: ['said and B'] },
    { a: ['Taken.'] },
    { b: ['Not with that.'] },
    { a: [RETRY] },
  ]);
  assert.deepEqual(errors, ['TypeError']);
});

test('a validator waits for its step’s other rules, and for no other step’s', async () => {
  const steps =
    step(input('name=a validator=no') + input('name=b required')) + step(input('name=c required'));
  const form = compile(workflow(steps), { validators: { no: () => 'No.' } });
  assert.deepEqual((await form.validate('a=1')).errors, { b: [ANSWER], c: [ANSWER] });
  assert.deepEqual((await form.validate('a=1&b=1')).errors, { a: ['No.'], c: [ANSWER] });
});

test('code that never answers ends at the workflow’s timeout', async () => {
  const signals = [];
  const never = (...given) => new Promise(() => signals.push(given.at(-1).signal));
  const fields = step(input('name=a validator=never')) + step(choice('name=b src=/x'));
  const settings = { validators: { never }, options: { b: never }, onError() {} };
  const verdict = await compile(workflow(fields, 'timeout=1'), settings).validate('a=1&b=1');
  assert.deepEqual(verdict, refused({ a: '1', b: null }, { a: RETRY, b: RETRY }));
  assert.deepEqual(
    signals.map(({ aborted }) => aborted),
    [true, true],
  );
});

test('a function that throws lets nothing through, and is reported once', async () => {
  const errors = [];
  const functions = { half: (n) => (n > 9 ? assert.fail('Too large') : n / 2) };
  const onError = ({ message }) => errors.push(message);
  const form = formOf(input('name=a type=number valid-if="half(a) > 1"'), { functions, onError });
  const verdicts = await Promise.all([4, 2, 10, 12].map((a) => form.validate({ a })));
  assert.deepEqual(
    verdicts.map(({ ok }) => ok),
    [true, false, false, false],
  );
  assert.deepEqual(errors, ['<wf-input name="a"> valid-if: Too large.']);
});

test('a function is not blamed for the blanks between requests', async () => {
  const functions = { double: (rate) => rate.percent * 2 };
  const form = formOf('<wf-output name=a expression=double(props.rate)></wf-output>', {
    functions,
  });
  assert.deepEqual(
    await form.validate('', { props: { rate: { percent: 4 } } }),
    accepted({ a: 8 }),
  );
});

test('options gives a list, from answers that have passed their own', async () => {
  const asked = [];
  const CITIES = {
    fr: [
      { value: 'par', label: 'Paris' },
      { value: 'lyo', disabled: true },
    ],
  };
  const options = {
    country: ['fr', 'es'],
    city: async ({ country }) => (asked.push(country), CITIES[country]),
  };
  const content = `${choice('name=country src=/c')}${choice('name=city src=/c/{country}')}
    <wf-output name=label expression=label(city)></wf-output>`;
  const form = formOf(content, { options });
  const paris = accepted({ country: 'fr', city: 'par', label: 'Paris' });
  assert.deepEqual(await form.validate('country=fr&city=par'), paris);
  for (const body of ['country=fr&city=lyo', 'country=es&city=par'])
    assert.deepEqual((await form.validate(body)).errors, { city: [CHOOSE] });
  const { errors } = await form.validate('country=__proto__&city=par');
  assert.deepEqual(errors, { country: [CHOOSE], city: [CHOOSE] });
  assert.deepEqual(asked, ['fr', 'fr', 'es', null]);
  assert.ok((await form.validate('country=es&city=mad', { options: { city: ['mad'] } })).ok);
});

test('a list in a row is told its posted name, and may have an exclusive option', async () => {
  const a = (_, { name }) => [name, { value: 'none', exclusive: true }];
  const form = formOf(repeat('name=r', choice('name=a multiple src=/x')), { options: { a } });
  const { errors } = await form.validate({ r: [{ a: ['r[0][a]'] }, { a: ['r[1][a]', 'none'] }] });
  assert.deepEqual(errors, { 'r[1][a]': ['Choose “none” or other options, not both.'] });
});

test('a list that fails shows the user nothing of why', async () => {
  const errors = [];
  const options = { a: () => Promise.reject(new Error('Password refused')) };
  const form = formOf('<select name=a></select>', { options, onError: (it) => errors.push(it) });
  assert.deepEqual(await form.validate('a=1'), refused({ a: '' }, { a: RETRY }));
  assert.equal(errors[0].cause.message, 'Password refused');
});

test('props hold for one request, and never come from it', async () => {
  const form = compile(
    workflow(step(input('name=a show-if=props.admin')), `props='{"admin":false}'`),
  );
  assert.deepEqual(await form.validate('a=1', { props: { admin: true } }), accepted({ a: '1' }));
  assert.deepEqual(await form.validate('a=1&props.admin=1&props[admin]=1'), accepted({}));
});

test('the words are in the request’s language, or else the page’s', async () => {
  const fields = input('name=a required') + input('name=b required lang=en');
  const form = compile(`<html lang=de>${workflow(step(fields))}`);
  const wordsIn = async (lang) => Object.values((await form.validate('', { lang })).errors).flat();
  const [german, french] = ['Füllen Sie dieses Feld aus.', 'Renseignez ce champ.'];
  for (const lang of [undefined, null, '', 'de_AT'])
    assert.deepEqual(await wordsIn(lang), [german, ANSWER]);
  for (const lang of ['fr', 'FR-ca', 'fr-CH,fr;q=0.9', 'fr-x-mine'])
    assert.deepEqual(await wordsIn(lang), [french, ANSWER]);
  for (const lang of ['*', 'tlh', '__proto__', '-'.repeat(1e6)])
    assert.deepEqual(await wordsIn(lang), [ANSWER, ANSWER]);
  defineLocale('tlh', { required: 'Yijang.' });
  for (const lang of ['tlh', 'tlh-US']) assert.deepEqual(await wordsIn(lang), ['Yijang.', ANSWER]);
});

test('every locale is there', async () => {
  const form = formOf(input('name=a required'));
  for (const lang of LOCALE_TAGS)
    assert.notEqual((await form.validate('', { lang })).errors.a[0], ANSWER, lang);
});

test('a request’s script and region choose the locale, as a page’s do', async () => {
  const form = formOf(input('name=a type=email'));
  for (const [tags, start] of [
    ['zh-TW zh_hk zh-Hant-CN zh-MO,zh;q=0.9 zh-TW-u-nu-hanidec', '請輸入'],
    ['zh zh-SG zh-Hans-TW', '请输入'],
    ['pt-PT pt-AO pt-FR', 'Introduza'],
    ['pt pt-BR pt-US', 'Digite'],
    ['sr-Latn-RS sr-ME sh', 'Unesite'],
    ['sr-RS sr-Cyrl-ME', 'Унесите'],
    ['no nn-NO', 'Skriv inn'],
  ])
    for (const lang of tags.split(' '))
      assert.ok((await form.validate('a=b', { lang })).errors.a[0].startsWith(start), lang);
});

test('messages come from the attribute and from compile', async () => {
  const html = workflow(
    step(input('name=a required') + choice('name=b required', 'x')),
    `messages='{"required":"A!"}'`,
  );
  const form = compile(html, { messages: { requiredChoice: 'B!' } });
  assert.deepEqual((await form.validate('')).errors, { a: ['A!'], b: ['B!'] });
});

test('the day is the one given, or that of the time zone', async () => {
  const form = formOf('<wf-output name=day expression=today()></wf-output>');
  const dayWith = async (settings) => (await form.validate('', settings)).value.day;
  const moment = new Date('2026-12-31T11:30:00Z');
  assert.equal(await dayWith({ today: '2028-02-29' }), '2028-02-29');
  assert.equal(await dayWith({ today: moment, timeZone: 'Pacific/Auckland' }), '2027-01-01');
  assert.equal(await dayWith({ today: moment, timeZone: 'Europe/Paris' }), '2026-12-31');
  for (const timeZone of [undefined, 'Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    const now = () => Temporal.Now.plainDateISO(timeZone).toString();
    // Midnight may pass meanwhile.
    const [before, day, after] = [now(), await dayWith({ timeZone }), now()];
    assert.ok([before, after].includes(day), `${day} in ${timeZone}`);
  }
  const problemWith = async (settings) => (await form.validate('', settings)).errors[''][0];
  assert.match(await problemWith({ today: '2026-02-30' }), /"2026-02-30" is no date/);
  assert.match(await problemWith({ timeZone: 'Mars/Base' }), /"Mars\/Base" is unknown/);
});

test('a form is a Standard Schema', async () => {
  const steps =
    step(repeat('name=r', input('name=a required'))) + step('', 'dead-end show-if=props.closed');
  const { version, vendor, validate } = compile(workflow(steps))['~standard'];
  assert.deepEqual([version, vendor], [1, 'workflow-elements']);
  assert.deepEqual(await validate({ r: [{ a: 1, b: 2 }] }), { value: { r: [{ a: '1' }] } });
  assert.deepEqual(await validate({ r: [{}] }, { libraryOptions: { props: { closed: true } } }), {
    issues: [
      { message: ANSWER, path: ['r', 0, 'a'] },
      { message: 'You cannot continue with these answers.' },
    ],
  });
});
