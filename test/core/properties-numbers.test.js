import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseNumber, plainNumber } from '../../src/core/numbers.js';
import '../../src/locales/every-locale.js';
import { numberLocale } from '../../src/locales/number-locale.js';
import { translations } from '../../src/locales/translations.js';
import { anyText, forAll, textOf } from './properties-support.js';

/** A page may be in any language, translated or not. These differ in their marks or digits. */
const OTHER_TAGS =
  'en en-IN en-ZA de-CH de-AT fr-CH fr-CA es-MX ar-EG ar-MA ur-IN ps mr ne dz hi-u-nu-deva th-u-nu-thai ja-u-nu-fullwide';
const TAGS = [...translations.keys(), ...OTHER_TAGS.split(' ')];

const anyTag = fc.constantFrom(...TAGS);
const decimal = fc
  .tuple(
    fc.oneof(fc.integer({ min: -1e7, max: 1e7 }), fc.integer({ min: -1e14, max: 1e14 })),
    fc.nat(6),
  )
  .map(([digits, places]) => Number(`${digits}e-${places}`));
const typed = fc.oneof(anyText, textOf([..."0123456789..,, -+'٫٬٣５e", '000'], 9));

describe('any number', () => {
  // The browser can't write the numbers of a language that it lacks, or only claims to have.
  const hasData = (tag) => numberLocale(tag)[0] === tag;
  for (const tag of Intl.NumberFormat.supportedLocalesOf(TAGS).filter(hasData)) {
    it(`reads back as itself when written in ${tag}`, () => {
      const formats = [true, false].map(
        (useGrouping) => new Intl.NumberFormat(tag, { useGrouping, maximumFractionDigits: 6 }),
      );
      forAll(decimal, fc.constantFrom(...formats), (number, { format }) =>
        expect(Number(parseNumber(format(number), tag)), format(number)).to.equal(number),
      );
    });
  }

  it('that a script puts in a number field reads back as itself', () => {
    const number = fc.oneof(decimal, fc.double({ noNaN: true, noDefaultInfinity: true }));
    forAll(number, anyTag, (value, tag) =>
      expect(Number(parseNumber(plainNumber(value, tag), tag))).to.equal(value),
    );
  });
});

describe('any text in a number field', () => {
  it('is a plain number or no number', () => {
    forAll(typed, anyTag, (text, tag) =>
      expect(parseNumber(text, tag) ?? '0').to.match(/^-?(0|[1-9]\d*)(\.\d+)?$/),
    );
  });

  it('with one or two digits after its only mark is never read as a whole number', () => {
    const mark = fc.constantFrom('.', ',');
    forAll(fc.nat(99_999), mark, fc.nat(99), anyTag, (whole, sign, part, tag) =>
      expect(parseNumber(whole + sign + part, tag)).to.be.oneOf([`${whole}.${part}`, undefined]),
    );
  });
});
