import { expect } from '@open-wc/testing';
import { parseNumber, plainNumber } from '../../src/core/numbers.js';

const READ = {
  en: {
    0: '0',
    '007': '7',
    '+5': '5',
    '- 5': '-5',
    '−5': '-5',
    '-0': '0',
    '.5': '0.5',
    '5.': '5',
    ' 12 ': '12',
    '1.50': '1.50',
    '1,5': '1.5',
    '1,25': '1.25',
    '1 234,5': '1234.5',
    '1,500': '1500',
    '1.500': '1.500',
    '1 234 567.5': '1234567.5',
    '12,34,567': '1234567',
    '\u200e5\u200b': '5',
    '𝟙𝟚': '12',
    9007199254740991: '9007199254740991',
    '1.50000000000000000': '1.50000000000000000',
  },
  de: { '1.500': '1500', '1,500': '1.500', 1.5: '1.5', '1.234.567,89': '1234567.89' },
  'de-CH': { "1'234.5": '1234.5', '1’234': '1234' },
  fr: { '1\u202f234,5': '1234.5', '1\u00a0234': '1234', 2.5: '2.5' },
  ar: { '١٬٢٣٤٫٥': '1234.5', '؜-٥': '-5', '١،٥': '1.5' },
  fa: { '۱۲٫۵': '12.5' },
  ja: { '－１，２３４．５': '-1234.5', 'ー１。５': '-1.5' },
  th: { '๑๒': '12' },
};

const REFUSED = {
  en: [
    '',
    ' ',
    '-',
    '.',
    'abc',
    '1e3',
    '0x10',
    'Infinity',
    '1 5',
    '1 2,5',
    '1,2345',
    '0,500',
    '1,,000',
    '1.2.3',
    '1.234,5',
    '1,234 567',
    '5-',
    '--5',
    '(5)',
    '1/2',
    '½',
    '2²',
    '5%',
    '$5',
    '10k',
    "5'10",
    '9007199254740993',
    '0.12345678901234567891',
    '9'.repeat(400),
  ],
  de: ['1,234.5', '1.2345', '0.500', '1,234,567'],
  'de-CH': ['1,500'],
  fr: ['1.500', '1.234,5'],
};

describe('a typed number', () => {
  for (const [lang, cases] of Object.entries(READ)) {
    it(`is read as people write it in ${lang}`, () => {
      for (const [typed, plain] of Object.entries(cases))
        expect(parseNumber(typed, lang), typed).to.equal(plain);
    });
  }

  for (const [lang, cases] of Object.entries(REFUSED)) {
    it(`is refused in ${lang} if it is no number, or could be two`, () => {
      for (const typed of cases) expect(parseNumber(typed, lang), typed).to.equal(undefined);
    });
  }

  const NUMBERS = [0, 7, -1.5, 0.001, 1.234, 999.999, 1000, -12345, 1234567.891, 1e14];
  const LANGUAGES =
    'en en-IN de de-AT de-CH fr fr-CA es es-MX pt pt-PT it nl pl ru sv fi tr he ar ar-EG ar-MA fa ur hi mr bn my ne th ja zh ko';

  it('is read back from how each language formats it', () => {
    for (const lang of LANGUAGES.split(' ')) {
      for (const number of NUMBERS) {
        for (const text of [number.toLocaleString(lang), plainNumber(number, lang)])
          expect(parseNumber(text, lang), `${text} in ${lang}`).to.equal(String(number));
      }
    }
  });

  it('is read in the digits of every script', () => {
    const systems = Intl.supportedValuesOf('numberingSystem')
      .map((numberingSystem) =>
        (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false }),
      )
      .filter((text) => /^\p{Nd}+$/u.test(text));
    expect(systems.length).to.be.above(50);
    for (const text of systems) expect(parseNumber(text, 'en'), text).to.equal('1234567890');
  });

  it('is written with no exponent', () => {
    expect(plainNumber(1e21)).to.equal('1000000000000000000000');
    expect(plainNumber(1e-7, 'de')).to.equal('0,0000001');
  });
});
