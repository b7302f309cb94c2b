// The types of control that hold text. Each gives its `rules`, and texts that tend to be `right`
// and `wrong` by them. The page decides which are.

const words = (random) => ({
  rules: {
    minlength: random.maybe(3, 3),
    maxlength: random.maybe(3, 8),
    pattern: random.maybe(4, '[\\p{L} ]+', '[^\\d]*\\S', '\\w+|Ada B'),
    title: random.maybe(5, 'Letters, please.'),
    value: random.maybe(6, 'given', ' Zoë '),
  },
  right: ['Ada', 'Ada B', 'alpha', 'Zoë', 'abc ', ' padded ', 'a&b=c+%', '"<b>', '日本語'],
  wrong: ['', '  ', 'a', 'admin', 'far too many words here', '12345', '😀', ' a ', 'abc\u200b'],
});

const temporal =
  (type, [min, max, step], right, wrong) =>
  (random) => ({
    type,
    rules: {
      min: random.maybe(2, min),
      max: random.maybe(2, max),
      step: random.maybe(5, step, 'any'),
      value: random.maybe(6, right[0]),
    },
    right,
    wrong: ['', ...wrong],
  });

export const TYPED_KINDS = {
  text: words,
  search: words,
  tel: words,
  password: words,
  textarea: (random) => ({
    rules: { minlength: random.maybe(3, 3), maxlength: random.maybe(2, 7) },
    right: ['a\nb\nc\nd', 'one\ntwo', 'plain', '\nab\n', ' a b '],
    wrong: ['', '\n', ' \n ', 'a\n', 'a\nb\nc\nde', 'far too many\nwords here'],
  }),
  email: (random) => ({
    type: 'address',
    rules: { multiple: random.oneIn(4), pattern: random.maybe(6, '.+\\.com') },
    right: ['ada@example.com', 'a+b@example.com', ' bo@example.com ', 'a@b'],
    wrong: ['', 'ada', 'a@b.com, c@d.com', 'a@b.com,', 'a b@example.com', 'a@-b.com'],
  }),
  url: (random) => ({
    type: 'address',
    rules: { maxlength: random.maybe(4, 24) },
    // Against the standard, Chromium posts spaces that are typed at the ends, so these have none.
    right: ['https://example.com', 'mailto:a@example.com', 'http://bücher.de/a b'],
    wrong: ['', 'example.com', 'https://', 'https://example.com/a/long/way?down=1'],
  }),
  number: (random) => ({
    type: 'number',
    rules: {
      min: random.maybe(2, 0, 1, -1.5),
      max: random.maybe(2, 10, 12345.5),
      step: random.maybe(2, 1, 0.1, 0.5, 'any'),
      value: random.maybe(6, 4),
    },
    right: ['2', '3', '4', '05', '1', '2.5'],
    wrong: ['', '0', '-7', '0.3', '2.25', '99999', '11'],
  }),
  range: (random) => ({
    type: 'number',
    rules: { min: random.maybe(2, 1), max: random.maybe(2, 9), step: random.maybe(2, 2, 0.5) },
    right: ['1', '3', '4', '7.5'],
    wrong: ['', '-1', '1000'],
  }),
  color: (random) => ({
    rules: { value: random.maybe(2, '#FF8800') },
    right: ['#00ff7f', '#ABCDEF'],
    wrong: [''],
  }),
  date: temporal(
    'date',
    ['1990-01-01', '2024-12-31', 2],
    ['2020-02-29', '2020-03-04', '1999-12-31', '2022-07-01'],
    ['1900-01-01', '2999-01-01'],
  ),
  time: temporal('text', ['09:00', '17:30', 900], ['09:00', '12:15'], ['03:00', '23:10:30']),
  'datetime-local': temporal(
    'date',
    ['2020-01-01T09:00', '2024-01-01T17:30', 1800],
    ['2020-03-04T10:30', '2023-12-31T00:00'],
    ['1999-01-01T10:00', '2030-01-01T10:07'],
  ),
  month: temporal(
    'text',
    ['2020-01', '2024-06', 2],
    ['2020-03', '2022-11'],
    ['1999-12', '2030-02'],
  ),
  week: temporal('text', ['2020-W02', '2024-W10', 2], ['2020-W52', '2020-W10'], ['2019-W01']),
};

/** What only a number that `<wf-input>` makes can be given. */
export const WRITTEN_NUMBERS = {
  right: ['2,5', ' 3 ', '٣', '４', '£4', '3 kg'],
  wrong: ['abc', '1 5', '5%', '$5', '1,234.5', '1.234,5', '1 234', '−5', '1,500', '1e3', '  '],
};
