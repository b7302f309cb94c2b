import { expect } from '@open-wc/testing';
import { nameMatcher } from '../../src/core/field-matching.js';
import { readErrors } from '../../src/core/server-errors.js';
import { en } from '../../src/locales/en.js';

const stacks = await (
  await fetch(new URL('../fixtures/server-errors.json', import.meta.url))
).json();

const FIELDS = [...stacks.fields, 'name', 'message', 'title', 'code', 'details', 'issues'];

/** What each field would show, with the step's messages under `general`. */
function shown(reply, fields = FIELDS) {
  const match = nameMatcher(fields);
  const places = {};
  for (const { name, message, wording } of readErrors(reply)) {
    (places[match(name ?? '') ?? 'general'] ??= []).push(
      message ?? (wording === 'expired' ? en.expired : wording),
    );
  }
  return Object.fromEntries(Object.entries(places).map(([key, list]) => [key, list.join(' | ')]));
}

function itReads(cases) {
  for (const [title, reply, wanted, fields] of cases) {
    it(title, () => expect(shown(reply, fields)).to.deep.equal(wanted));
  }
}

describe('the error reply of each stack', () => {
  itReads(
    stacks.cases.map(({ stack, body, expect: onFields, general, fields = stacks.fields }) => [
      stack,
      body,
      general.length ? { ...onFields, general: general.join(' | ') } : onFields,
      fields,
    ]),
  );
});

describe('other shapes of error reply', () => {
  const email = { email: 'Taken' };
  const qty = { 'items[1][qty]': 'Low' };
  const general = { general: 'Closed' };

  itReads([
    ['a sentence', 'Closed', general],
    ['a list of sentences', { errors: ['Closed', 'Late'] }, { general: 'Closed | Late' }],
    ['an error alone', { error: 'Closed' }, general],
    ['a message alone', { success: false, message: 'Closed' }, general],
    ['a message with a code', { errorCode: 'E42', message: 'Closed' }, general],
    ['an Error', new Error('Closed'), general],
    ['a serialised Error', { name: 'AuthError', message: 'Closed', stack: 'at a b' }, general],
    ['one error with its field', { field: 'email', message: 'Taken' }, email],
    ['a map under `error`', { error: { email: ['Taken'] } }, email],
    ['a map under `data`', { status: 'fail', data: { email: 'Taken' } }, email],
    ['a map beside a status', { status: 'error', email: 'Taken' }, email],
    [
      'a map beside the echoed answers',
      { errors: { email: 'Taken' }, data: { message: 'Hi' }, items: [{ qty: '1' }] },
      email,
    ],
    ['a list of one-field maps', { errors: [{ email: 'Taken' }] }, email],
    [
      'a list under `validationErrors`',
      { validationErrors: [{ field: 'email', message: 'Taken' }] },
      email,
    ],
    ['several messages for a field', { email: ['Taken', 'Long'] }, { email: 'Taken | Long' }],
    ['Rails details', { email: [{ error: 'Taken', value: 'a@b.c' }] }, email],
    [
      'Laravel in debug mode',
      { message: 'Closed', exception: 'E', file: '/a b.php', line: 3, trace: [{ file: 'x' }] },
      general,
    ],
    ['Django REST framework, detail', { detail: 'Closed', code: 'denied' }, general],
    ['Django REST framework, many=True', [{}, { qty: ['Low'] }], qty],
    [
      'a Django formset',
      { form: [{}, { qty: ['Low'] }] },
      { 'form-1-qty': 'Low' },
      ['form-0-qty', 'form-1-qty'],
    ],
    ['ASP.NET Web API 2', { Message: 'Invalid.', ModelState: { 'model.Email': ['Taken'] } }, email],
    ['ASP.NET Web API 2, no field', { Message: 'Closed' }, general],
    ['ASP.NET Identity', [{ code: 'DuplicateUserName', description: 'Closed' }], general],
    [
      'FluentValidation',
      [{ propertyName: 'Items[1].Qty', errorMessage: 'Low', attemptedValue: '0' }],
      qty,
    ],
    ['RFC 7807', { title: 'Bad', 'invalid-params': [{ name: 'email', reason: 'Taken' }] }, email],
    [
      'Symfony',
      {
        title: 'Failed',
        detail: 'email: Taken',
        violations: [{ propertyPath: 'email', title: 'Taken' }],
      },
      email,
    ],
    [
      'Symfony forms',
      {
        message: 'Failed',
        errors: { errors: ['Closed'], children: { email: { errors: ['Taken'] } } },
      },
      { ...general, ...email },
    ],
    ['Phoenix', { errors: { items: [{}, { qty: ['Low'] }] } }, qty],
    ['pydantic', [{ loc: ['email'], msg: 'Taken', type: 'value_error' }], email],
    [
      'FastAPI with no body',
      { detail: [{ loc: ['body'], msg: 'Closed', type: 'missing' }] },
      general,
      ['body'],
    ],
    ['NestJS', { statusCode: 400, message: ['Closed'], error: 'Bad Request' }, general],
    [
      'Fastify',
      { statusCode: 400, code: 'FST_X', error: 'Bad Request', message: 'Closed' },
      general,
    ],
    [
      'Spring Boot, no field',
      { timestamp: '2024-01-01 10:00', status: 403, error: 'Closed', path: '/email' },
      general,
    ],
    ['OAuth', { error: 'invalid_grant', error_description: 'Closed' }, general],
    [
      'Stripe',
      {
        error: {
          type: 'card_error',
          param: 'email',
          message: 'Taken',
          doc_url: 'https://a.example',
        },
      },
      email,
    ],
    ['GraphQL', { data: null, errors: [{ message: 'Closed', path: ['signUp'] }] }, general],
    [
      'Joi',
      { _original: { email: 'a' }, details: [{ message: 'Low', path: ['items', 1, 'qty'] }] },
      qty,
    ],
    [
      'Ajv',
      [
        { instancePath: '/items/1/qty', params: { limit: 1 }, message: 'Low' },
        { instancePath: '', params: { missingProperty: 'email' }, message: 'Taken' },
      ],
      { ...qty, ...email },
    ],
    [
      'Mongoose',
      {
        name: 'ValidationError',
        message: 'User validation failed',
        errors: {
          email: { name: 'CastError', message: 'Taken', kind: 'string', stringValue: '1' },
        },
      },
      email,
    ],
    [
      'express-validator, mapped',
      {
        errors: {
          email: { type: 'field', value: 'a', msg: 'Taken', path: 'email', location: 'body' },
        },
      },
      email,
    ],
    [
      'a ZodError in an envelope',
      {
        success: false,
        error: { name: 'ZodError', issues: [{ path: ['email'], message: 'Taken' }] },
      },
      email,
    ],
    [
      'zod format',
      {
        _errors: ['Closed'],
        email: { _errors: ['Taken'] },
        items: { 1: { qty: { _errors: ['Low'] } } },
      },
      { ...general, ...email, ...qty },
    ],
    [
      'zod treeifyError',
      {
        errors: ['Closed'],
        properties: {
          email: { errors: ['Taken'] },
          items: {
            errors: [],
            items: [null, { errors: [], properties: { qty: { errors: ['Low'] } } }],
          },
        },
      },
      { ...general, ...email, ...qty },
    ],
  ]);
});

describe('fields that are named like parts of a reply', () => {
  const everyField = (message, ...names) =>
    Object.fromEntries(names.map((name) => [name, message]));
  const each = (...names) => [everyField('Is needed', ...names), everyField('Is needed', ...names)];

  itReads([
    ['name and message', ...each('name', 'message')],
    ['title', ...each('title')],
    ['code and title', ...each('code', 'title')],
    ['details and email', ...each('details', 'email')],
    ['message, in a list', { message: ['Long'] }, { message: 'Long' }],
    ['message, under errors', { errors: { message: 'Long' } }, { message: 'Long' }],
    [
      'message, alone in a model',
      { contact: { message: 'Long' } },
      { 'contact[message]': 'Long' },
      ['contact[message]', 'contact[name]'],
    ],
    [
      'name and message in a model',
      { contact: { name: 'Blank', message: 'Long' } },
      { name: 'Blank', message: 'Long' },
    ],
  ]);

  it('drops no message beside a field called issues', () => {
    expect(
      readErrors({ issues: ['Blank'], email: ['Taken'] }).map(({ message }) => message),
    ).to.deep.equal(['Blank', 'Taken']);
  });
});

describe('an odd reply', () => {
  it('gives nothing when it holds no message', () => {
    const empty = [
      null,
      undefined,
      '',
      ' ',
      7,
      true,
      [],
      {},
      { errors: [] },
      { errors: { a: [] } },
    ];
    expect(empty.flatMap(readErrors)).to.deep.equal([]);
  });

  it('keeps the step that an error names', () => {
    expect(readErrors([{ step: 'pay', name: null, message: 'Closed' }])).to.deep.equal([
      { step: 'pay', name: '', message: 'Closed' },
    ]);
  });

  it("keeps the messages under a huge key, but not the key's whole length", () => {
    const found = readErrors({ ['k'.repeat(100_000)]: { a: 'One', b: ['Two'] } });
    expect(found.map(({ name, message }) => [name.length, message])).to.deep.equal([
      [500, 'One'],
      [500, 'Two'],
    ]);
  });

  it('reaches no prototype', () => {
    const reply = JSON.parse('{"__proto__":{"polluted":"One"},"constructor":{"prototype":"Two"}}');
    expect(shown(reply)).to.deep.equal({ general: 'One | Two' });
    expect({}.polluted).to.equal(undefined);
  });

  it('gives a general refusal when it is nested without end', () => {
    const reply = {};
    reply.email = reply;
    expect(shown(reply)).to.deep.equal({ general: 'refused' });
  });
});

describe('a problem, by RFC 9457', () => {
  const problem = {
    type: 'https://example.com/credit',
    title: 'No credit',
    accounts: ['/account/1'],
  };
  itReads([
    ['shows its title, and no extension', problem, { general: 'No credit' }],
    [
      'shows its detail, and no extension',
      { ...problem, detail: 'Top up', email: 'a@b.c' },
      { general: 'Top up' },
    ],
    [
      'is known by its status',
      { title: 'Closed', status: 409, hint: 'Ask support' },
      { general: 'Closed' },
    ],
    [
      'shows its list, and no extension',
      { ...problem, errors: { email: ['Taken'] } },
      { email: 'Taken' },
    ],
    [
      'is not a map of fields called title and type',
      { title: 'Too short', type: 'Choose one', email: 'Taken' },
      { title: 'Too short', type: 'Choose one', email: 'Taken' },
      ['title', 'type', 'email'],
    ],
  ]);
});

describe("a form with Django's prefix", () => {
  itReads([
    [
      'finds the field that an error leaves the prefix off',
      { zip: ['Unknown'] },
      { 'billing-zip': 'Unknown' },
      ['billing-zip', 'billing-city'],
    ],
    [
      'prefers a field with no prefix',
      { zip: ['Unknown'] },
      { zip: 'Unknown' },
      ['billing-zip', 'zip'],
    ],
    [
      'guesses at none of two',
      { zip: ['Unknown'] },
      { general: 'Unknown' },
      ['billing-zip', 'shipping-zip'],
    ],
  ]);
});
