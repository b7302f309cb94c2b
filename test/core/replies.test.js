import { expect } from '@open-wc/testing';
import { readReply, readResponse } from '../../src/core/replies.js';

const replyUrl = (status, body, type = 'application/json') =>
  `/api/reply?${new URLSearchParams({ status, body, type })}`;

const told = (complaints) => complaints.map(({ message, wording }) => message ?? wording);

function request(url, responseType = '') {
  const xhr = Object.assign(new XMLHttpRequest(), { responseType });
  xhr.open('GET', url);
  xhr.send();
  return new Promise((resolve) => xhr.addEventListener('loadend', () => resolve(xhr)));
}

describe('a refusal', () => {
  const page = '<!doctype html><h1>Bad gateway</h1>';
  const cases = [
    ['gives the errors in its JSON', [422, '{"email":["Taken"]}'], 'Taken'],
    ['gives JSON errors under the wrong type', [400, '{"email":"Taken"}', 'text/html'], 'Taken'],
    [
      'gives a short plain sentence',
      [403, 'Sign-ups are closed\n', 'text/plain'],
      'Sign-ups are closed',
    ],
    ['hides an error page', [502, page, 'text/html'], 'retry'],
    ['hides an error page sent as plain text', [400, page, 'text/plain'], 'retry'],
    ['hides a stack trace', [400, 'Error: x\n  at y', 'text/plain'], 'retry'],
    ['hides the plain text of a server fault', [500, 'db is down', 'text/plain'], 'retry'],
    ['hides broken JSON', [422, '{"email":["Tak'], 'retry'],
    ['still says something when it is empty', [422, ''], 'retry'],
    ['still says something when its JSON is empty', [422, '{"errors":{}}'], 'retry'],
    ['explains a 413', [413, page, 'text/html'], 'tooLarge'],
    ['explains a 419', [419, page, 'text/html'], 'expired'],
    ["explains Laravel's stale token", [419, '{"message":"CSRF token mismatch."}'], 'expired'],
    [
      "explains Rails' stale token",
      [422, '{"status":422,"error":"Unprocessable Entity"}'],
      'expired',
    ],
    [
      "explains Rails' stale token in development",
      [
        422,
        '{"status":422,"error":"Unprocessable Content","exception":"#<ActionController::InvalidAuthenticityToken: x>","traces":{}}',
      ],
      'expired',
    ],
    [
      "explains Rails' page for a stale token",
      [422, '<!DOCTYPE html><h1>The change you wanted was rejected.</h1>', 'text/html'],
      'expired',
    ],
    [
      "explains Django's page for a stale token",
      [403, '<!DOCTYPE html><p>CSRF verification failed. Request aborted.</p>', 'text/html'],
      'expired',
    ],
    [
      "explains Django's page for a stale token in any language",
      [403, '<!DOCTYPE html><h1>Verboten <span>(403)</span></h1><p>Abgebrochen.</p>', 'text/html'],
      'expired',
    ],
    [
      "explains Django REST framework's stale token",
      [403, '{"detail":"CSRF Failed: CSRF token missing."}'],
      'expired',
    ],
    ['explains a stale token in plain text', [403, 'invalid csrf token', 'text/plain'], 'expired'],
    [
      'takes no page that only holds a token for a stale one',
      [403, '<!doctype html><meta name="csrf-token" content="a">', 'text/html'],
      'retry',
    ],
    [
      "hides Laravel's debug reply with an empty message",
      [
        404,
        '{"message":"","exception":"NotFound","file":"/app/a.php","line":3,"trace":[{"file":"/app/b.php","function":"run"}]}',
      ],
      'retry',
    ],
    [
      "hides a crash's own message",
      [500, '{"message":"SQLSTATE[23000] insert into","exception":"QueryException","trace":[]}'],
      'retry',
    ],
    [
      'reads a problem by its content type alone',
      [409, '{"title":"Closed","accounts":["/account/1"]}', 'application/problem+json'],
      'Closed',
    ],
  ];

  for (const [title, reply, wanted] of cases) {
    it(`${title}, by fetch or XMLHttpRequest`, async () => {
      const url = replyUrl(...reply);
      expect(told(await readResponse(await fetch(url)))).to.deep.equal([wanted]);
      expect(told(readReply(await request(url)))).to.deep.equal([wanted]);
    });
  }

  it('is read from an XMLHttpRequest that has parsed it', async () => {
    const xhr = await request(replyUrl(422, '{"email":["Taken"]}'), 'json');
    expect(readReply(xhr)).to.deep.equal([{ name: 'email', message: 'Taken' }]);
  });

  it('stops being read at 5 MB, and names the limit', async () => {
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1e6)) });
    const fault = await readResponse(new Response(endless, { status: 422 })).catch(
      (error) => error,
    );
    expect(fault.message).to.include('5 MB');
  });
});

describe('a reply given as text', () => {
  it('is parsed if it is JSON', () => {
    expect(readReply('{"email":"Taken"}')).to.deep.equal([{ name: 'email', message: 'Taken' }]);
  });

  it('is shown as it is if it is a sentence', () => {
    for (const text of ['Closed', '404', '<b>Closed</b>', '[E1] Closed']) {
      expect(told(readReply(text))).to.deep.equal([text]);
    }
  });

  it('is hidden if it is a page or broken JSON', () => {
    for (const text of ['\n<!DOCTYPE html><p>Oops', '<html>', '{"email":["Tak', '[{"msg']) {
      expect(told(readReply(text))).to.deep.equal(['retry']);
    }
  });

  it('names the limit past 5 MB', () => {
    expect(() => readReply('x'.repeat(5_000_001))).to.throw('5 MB');
  });
});
