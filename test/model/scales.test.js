import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FormNode } from '../../src/core/form/tree.js';
import { placeComplaints } from '../../src/core/form/placing-errors.js';
import { MAX_MATRIX_COLUMNS, MAX_MATRIX_ROWS } from '../../src/core/limits.js';
import { Cell, MatrixRow } from '../../src/core/questions/matrix-row.js';
import { Matrix, sizeMistake } from '../../src/core/questions/matrix.js';
import { Rating } from '../../src/core/questions/rating.js';
import { formOf, input, output, step } from './outline.js';

const rating = (attributes) => ({
  node: new Rating({ name: 'score', ...attributes }),
  children: [{ type: 'hidden', name: 'score' }],
});

const COLUMNS = [
  { value: '1', label: 'Bad' },
  { value: '2', label: 'Fair' },
  { value: '3', label: 'Good' },
];
const row = (label, more) => ({ name: label.toLowerCase(), label, ...more });
const ROWS = [row('Food'), row('Room')];

function matrix(attributes, rows = ROWS, columns = COLUMNS) {
  const nodes = columns.map((column) => new FormNode(column));
  const [type, ending] = attributes.multiple ? ['checkbox', '[]'] : ['radio', ''];
  const cellsOf = ({ name, disabled }) =>
    columns.map(({ value, exclusive }, index) => ({
      node: Object.assign(new Cell(nodes[index]), { isExclusive: exclusive }),
      children: [{ type, name: `mood[${name}]${ending}`, value, disabled }],
    }));
  return {
    node: new Matrix({ name: 'mood', ...attributes }),
    children: [
      ...rows.map((it) => ({ node: new MatrixRow(it), children: cellsOf(it) })),
      ...nodes.map((node) => ({ node })),
    ],
  };
}

const form = (...fields) => formOf([step({ name: 'one' }, ...fields)]);

test('a rating takes each number of its range, and 0 is an answer', () => {
  const it = form(
    rating({ min: -2, max: 2, required: true }),
    output('given', 'answered(score)'),
    input({ name: 'why', showIf: 'score == 0' }),
  );
  for (const score of [-2, -1, 1, 2])
    assert.deepEqual([it.post(`score=${score}`).value, it.broken()], [{ score, given: true }, {}]);
  assert.deepEqual(it.post('score=0').value, { score: 0, given: true, why: '' });
  assert.deepEqual(it.broken(), {});
  assert.deepEqual(it.post('').value, { score: null, given: false });
  assert.deepEqual(it.broken(), { score: 'Choose an option.' });
});

test('a rating refuses what it does not offer, even if it is optional', () => {
  const it = form(rating());
  for (const text of ['0', '6', '2.5', '3.0', '03', '0x3', '3e0', 'NaN', 'Infinity', 'three'])
    assert.deepEqual(it.post(`score=${text}`).broken(), { score: 'Choose an option.' }, text);
  assert.deepEqual(it.post('score=').broken(), {});
});

test('live ends move a range, and always leave it between 1 and 101 points', () => {
  const it = form(input({ name: 'top' }), rating({ liveMax: '{top}' }));
  const lastWith = (top) => it.post(`top=${top}`).field('score').points.at(-1);
  assert.deepEqual(['', '8', '2.9', '-4', '5000', 'x'].map(lastWith), [5, 8, 2, 1, 101, 5]);
  assert.deepEqual(it.post('top=8&score=8').broken(), {});
  assert.deepEqual(it.post('top=7&score=8').broken(), { score: 'Choose an option.' });
});

test('a range with a mistake has no points, and says what is wrong', () => {
  for (const [range, words] of [
    [{ min: 6 }, /from 6 to 5\. Make min the lower/],
    [{ max: 4.5 }, /whole numbers/],
    [{ min: 0, max: 101 }, /limit of 101 points/],
    [{ max: Infinity }, /whole numbers/],
  ]) {
    assert.match(new Rating(range).mistake, words);
    assert.deepEqual(new Rating(range).points, []);
  }
  assert.equal(new Rating({ min: 0, max: 100 }).points.length, 101);
});

test('a rating is "out of" its top only if it starts at 0 or 1', () => {
  const textOf = (range, score) =>
    form(rating(range)).post(`score=${score}`).field('score').ownText();
  assert.equal(textOf({ min: 0, max: 10 }, 0), '0 out of 10');
  assert.equal(textOf({ min: -2, max: 2 }, 1), '1');
});

test('a matrix has a key for each row on the path', () => {
  const rows = [...ROWS, row('Spa', { showIf: 'mood.room == 3' }), row('Gym', { disabled: true })];
  const it = form(matrix({}, rows));
  assert.deepEqual(it.post('mood[spa]=1&mood[gym]=1').value, { mood: { food: null, room: null } });
  assert.deepEqual(it.post('mood[room]=3&mood[spa]=1&mood[food]=9').value, {
    mood: { food: null, room: '3', spa: '1' },
  });
  assert.deepEqual(it.mistakes, []);
});

test('rows that are named by numbers still make an object', () => {
  const it = form(matrix({ multiple: true }, [row('1'), row('2')]));
  assert.deepEqual(it.post('mood[2][]=1&mood[2][]=3').value, { mood: { 1: [], 2: ['1', '3'] } });
});

test('expressions read a matrix whole or by row', () => {
  const formulas = ['mood.food', 'sum(mood)', 'answered(mood)', 'label(mood.food)', 'count(mood)'];
  const it = form(matrix({}), ...formulas.map((text, index) => output(`got[${index}]`, text)));
  assert.deepEqual(it.post('').value.got, [null, 0, false, null, 0]);
  assert.deepEqual(it.post('mood[food]=3&mood[room]=2').value.got, ['3', 5, true, 'Good', 2]);
});

test('a required matrix names the rows that lack an answer, and counts a long list', () => {
  const rows = [...'ABCDE'].map((label) => row(label));
  const it = form(matrix({ required: true }, rows));
  const errorWith = (names) =>
    it.post([...names].map((name) => `mood[${name}]=1`).join('&')).broken().mood;
  assert.deepEqual(['', 'a', 'abd', 'abcde'].map(errorWith), [
    'Choose an answer for “A”, “B”, “C”, and 2 more rows.',
    'Choose an answer for “B”, “C”, “D”, and “E”.',
    'Choose an answer for “C” and “E”.',
    undefined,
  ]);
});

test('rows that are hidden or disabled are not required', () => {
  const rows = [
    row('Food'),
    row('Spa', { showIf: 'false' }),
    row('Gym', { disabled: true }),
    row('Bar', { disabledIf: 'true' }),
  ];
  assert.deepEqual(
    form(matrix({ required: true }, rows))
      .post('mood[food]=1')
      .broken(),
    {},
  );
  assert.deepEqual(form(matrix({ required: true }, rows.slice(1))).broken(), {});
});

test('a required row asks for itself alone, and required-if for all', () => {
  const rows = [row('Food'), row('Room', { required: true })];
  const it = form(input({ name: 'all' }), matrix({ requiredIf: 'all' }, rows));
  assert.deepEqual(it.broken(), { mood: 'Choose an answer for “Room”.' });
  assert.deepEqual(it.post('mood[room]=1').broken(), {});
  assert.deepEqual(it.post('mood[room]=1&all=y').broken(), {
    mood: 'Choose an answer for “Food”.',
  });
});

test('a column that is off the path answers no row', () => {
  for (const condition of [{ showIf: 'on' }, { disabledIf: 'not on' }]) {
    const columns = [COLUMNS[0], { ...COLUMNS[1], ...condition }];
    const it = form(input({ name: 'on' }), matrix({ required: true }, [row('Food')], columns));
    assert.deepEqual(it.post('on=y&mood[food]=2').value.mood, { food: '2' });
    assert.deepEqual(it.post('mood[food]=2').value.mood, { food: null });
    assert.deepEqual(it.broken(), { mood: 'Choose an answer for “Food”.' });
  }
});

test('valid-if judges a matrix once any of its rows has an answer', () => {
  const it = form(matrix({ validIf: 'sum(mood) > 2' }));
  assert.deepEqual(it.broken(), {});
  assert.deepEqual(it.post('mood[room]=2').broken(), { mood: 'Check this answer.' });
  assert.deepEqual(it.post('mood[room]=2&mood[food]=1').broken(), {});
});

test('an exclusive column that is posted with another is refused', () => {
  const columns = [...COLUMNS, { value: 'none', label: 'None', exclusive: true }];
  const it = form(matrix({ multiple: true }, ROWS, columns));
  assert.deepEqual(it.post('mood[food][]=none&mood[room][]=1&mood[room][]=2').broken(), {});
  assert.deepEqual(it.post('mood[room][]=none&mood[room][]=1').broken(), {
    mood: 'Room: Choose “None” or other options, not both.',
  });
});

test("a server's error is for the matrix, and names the row that it is about", () => {
  const field = form(matrix({})).field('mood');
  const complaints = ['mood[room]', 'mood.food', 'mood'].map((name) => ({ name, message: 'No.' }));
  const problems = placeComplaints(field.workflow, complaints, String);
  assert.deepEqual(
    problems.map((problem) => [problem.field === field, problem.message]),
    ['Room: No.', 'Food: No.', 'No.'].map((message) => [true, message]),
  );
});

test('a matrix that is too large is refused by name', () => {
  assert.equal(sizeMistake(MAX_MATRIX_ROWS, MAX_MATRIX_COLUMNS), undefined);
  assert.match(sizeMistake(MAX_MATRIX_ROWS + 1, 1), /limit of 500 rows/);
  assert.match(sizeMistake(1, MAX_MATRIX_COLUMNS + 1), /limit of 50 columns/);
});
