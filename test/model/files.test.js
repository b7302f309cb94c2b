import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FileQuestion } from '../../src/core/questions/file.js';
import { formatSize, parseSize } from '../../src/core/questions/file-sizes.js';
import { readUploadReply } from '../../src/core/questions/upload-replies.js';
import { formOf, input, step } from './outline.js';

const file = (name, type = '', size = 3) => new File([new Uint8Array(size)], name, { type });

/** A form that has been sent these files, or with `upload` these ids. */
function sent(attributes, values, ...others) {
  const controls = attributes.upload
    ? values.map(() => ({ type: 'hidden', name: 'cv' }))
    : [{ type: 'file', name: 'cv', required: attributes.required }];
  const field = { node: new FileQuestion({ name: 'cv', ...attributes }), children: controls };
  const form = formOf([step({}, field, ...others)]);
  form.fill(values.map((value) => ['cv', value]));
  return form;
}

const verdict = (attributes, ...values) => sent(attributes, values).broken().cv;

test('a size is read in decimal or binary units, or as bytes', () => {
  const sizes = {
    '2MB': 2_000_000,
    '500kB': 500_000,
    '500KB': 500_000,
    ' 1.5 MB ': 1_500_000,
    '1.1mb': 1_100_000,
    '2MiB': 2_097_152,
    '1 KiB': 1024,
    '1GB': 1e9,
    1234: 1234,
    '12 B': 12,
  };
  for (const [text, bytes] of Object.entries(sizes)) assert.equal(parseSize(text), bytes, text);
  for (const text of ['', '0', '-1MB', '2M', '1,5MB', 'MB', '2 megs', '1e6', '2iB', undefined])
    assert.equal(parseSize(text), undefined, text);
});

test('a size is written in its language, and never rounded up', () => {
  const written = [0, 1, 999, 1000, 999_999, 2_097_152, 3e9].map((it) => formatSize(it, 'en'));
  assert.deepEqual(written, [
    '0 bytes',
    '1 byte',
    '999 bytes',
    '1 kB',
    '999 kB',
    '2.09 MB',
    '3 GB',
  ]);
  assert.match(formatSize(1_500_000, 'fr'), /^1,5\sMo$/);
});

const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
const TYPES = [
  ['.jpg', 'PHOTO.JPG', 'image/jpeg', true],
  ['.JPG', 'photo.jpg', 'image/jpeg', true],
  ['.jpg', 'photo.jpg.exe', '', false],
  ['.jpg', 'jpg', '', false],
  ['.tar.gz', 'logs.tar.gz', 'application/gzip', true],
  ['.tar.gz', 'logs.gz', 'application/gzip', false],
  ['.gz', 'logs.tar.gz', 'application/gzip', true],
  ['image/*', 'scan', 'image/png', true],
  ['image/*', 'IMG_1.HEIC', '', true],
  ['image/*', 'IMG_1.HEIC', 'application/octet-stream', true],
  ['image/*', 'png', '', false],
  ['image/*', 'cv.pdf', 'application/pdf', false],
  ['application/pdf', 'cv.pdf', '', true],
  ['application/pdf', 'README', '', false],
  ['text/csv', 'list.csv', 'application/vnd.ms-excel', true],
  ['text/plain; charset=utf-8', 'notes', 'text/plain;charset=utf-8', true],
  [DOCX, 'cv.docx', '', true],
  [' .pdf , IMAGE/PNG,', 'a', 'image/png', true],
  ['*/*', 'README', '', true],
  ['constructor/*', 'a.b', '', false],
  ['pdf', 'a.txt', 'text/plain', true],
];
for (const [accept, name, type, isTaken] of TYPES)
  test(`accept="${accept}" ${isTaken ? 'takes' : 'refuses'} ${name} of type "${type}"`, () =>
    assert.equal(!verdict({ accept }, file(name, type)), isTaken));

test('a file of another type is refused by name, with the types that have names', () => {
  assert.equal(
    verdict({ accept: `.pdf,application/pdf,image/jpeg,${DOCX}` }, file('{types}.exe')),
    '{types}.exe is not an accepted type of file. Use PDF, JPG, or DOCX.',
  );
  assert.equal(
    verdict({ accept: '.pdf,image/*' }, file('a.exe')),
    'a.exe is not an accepted type of file.',
  );
});

test('a file may be as large as max-size and no larger, and not empty', () => {
  assert.equal(verdict({ maxSize: '2kB' }, file('a', '', 2000)), undefined);
  assert.equal(verdict({ maxSize: '2kB' }, file('a', '', 2001)), 'a is larger than 2 kB.');
  assert.equal(verdict({}, file('a', '', 0)), 'a is empty.');
  const second = [file('a'), file('b', '', 9)];
  assert.equal(verdict({ maxSize: '5', multiple: true }, ...second), 'b is larger than 5 bytes.');
});

test('the nameless file of an empty input, or its name alone, is no answer', () => {
  assert.deepEqual(sent({}, [file('', '', 0)]).value, { cv: null });
  assert.deepEqual(sent({ multiple: true }, [file('', '', 0)]).value, { cv: [] });
  assert.equal(verdict({}, file('', '', 0)), undefined);
  assert.equal(verdict({ required: true }, file('', '', 0)), 'Choose a file.');
  assert.equal(verdict({ required: true }, 'cv.pdf'), 'Choose a file.');
});

for (const [kind, upload, make] of [
  ['files', '', file],
  ['ids', '/uploads', String],
]) {
  const some = (count) => Array.from({ length: count }, (_, index) => make(`f${index}`));

  test(`${kind} are counted`, () => {
    const limited = { upload, multiple: true, min: 2, max: 3 };
    assert.deepEqual(
      [0, 1, 2, 3, 4].map((count) => verdict(limited, ...some(count))),
      [
        ...Array(2).fill('Choose at least 2 files.'),
        undefined,
        undefined,
        'Choose at most 3 files.',
      ],
    );
    assert.equal(verdict({ upload }, ...some(2)), 'Choose at most 1 file.');
    assert.equal(verdict({ upload, multiple: true }, ...some(500)), undefined);
    assert.equal(verdict({ ...limited, max: 900 }, ...some(501)), 'Choose at most 500 files.');
  });

  test(`${kind} are the value, and follow conditions`, () => {
    const values = some(2);
    assert.deepEqual(sent({ upload, multiple: true }, values).value, { cv: values });
    assert.equal(sent({ upload }, values.slice(1)).value.cv, values[1]);
    assert.equal(verdict({ upload, multiple: true, requiredIf: 'true' }), 'Choose a file.');
    assert.equal(
      verdict({ upload, multiple: true, liveMax: '{1}' }, ...values),
      'Choose at most 1 file.',
    );
    const off = sent({ upload, showIf: 'other' }, values, input({ name: 'other' }));
    assert.deepEqual([off.value, off.broken()], [{ other: '' }, {}]);
  });
}

test('a blank id is no answer, and an id is not judged as a name', () => {
  assert.equal(verdict({ upload: '/u', required: true }, ' '), 'Choose a file.');
  assert.equal(verdict({ upload: '/u', accept: '.pdf', maxSize: '1' }, 'abc'), undefined);
});

test("an upload's reply gives its id, or what is wrong", () => {
  const read = (status, responseText) =>
    readUploadReply({ status, responseText, getResponseHeader: () => null });
  const words = (...reply) => read(...reply).map((it) => it.message ?? it.wording);
  assert.equal(read(201, '{"id":"a-1"}'), 'a-1');
  assert.equal(read(200, '{"id":0}'), '0');
  assert.equal(read(200, '{"by":{"id":7},"id": 9007199254740993}'), '9007199254740993');
  for (const text of ['<!doctype html>Sign in', '', '{"url":"/a"}', '{"id":" "}', '{"id":{}}', '7'])
    assert.deepEqual(read(200, text), [], text);
  assert.deepEqual(words(200, '{"error":"No room."}'), ['No room.']);
  assert.deepEqual(words(422, '{"id":1,"errors":{"file":["A virus."]}}'), ['A virus.']);
  assert.deepEqual(words(413, '<html>413</html>'), ['tooLarge']);
  assert.deepEqual(words(0, ''), ['retry']);
});
