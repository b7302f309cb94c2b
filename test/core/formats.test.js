// Dates, lists and sizes in each language, with whatever data this engine's `Intl` has.
import { expect } from '@open-wc/testing';
import { formatDate } from '../../src/core/dates.js';
import { toPosted } from '../../src/core/questions/date-entry.js';
import { orderOf, writeOut } from '../../src/core/questions/date-language.js';
import { formatSize } from '../../src/core/questions/file-sizes.js';
import '../../src/locales/every-locale.js';
import { formatList } from '../../src/locales/formats.js';
import '../../src/locales/other-languages.js';
import { translations } from '../../src/locales/translations.js';
import { formatNumber, languageTag } from '../../src/locales/wording.js';

const TAGS = [...translations.keys(), 'nn', 'no', 'sh', 'tl'].map(languageTag);
const DATES = Array.from({ length: 12 }, (_, index) => `2030-${`0${index + 1}`.slice(-2)}-04`);

describe('in every language with a locale', () => {
  it('a date and a list are not in English, nor in the bare form that has no language', () => {
    const isEnglish = (tag) =>
      /January|M01/.test(writeOut(DATES[0], tag) + formatDate('date', DATES[0], tag)) ||
      formatList(['A', 'B'], tag, 'or') === 'A or B';
    expect(TAGS.filter(isEnglish)).to.deep.equal([]);
  });

  it('a date that the kit has written out can be pasted back', () => {
    // Vietnamese numbers its months, and Haitian May is as short as a word that is passed over.
    const misread = TAGS.filter((tag) => !['vi', 'ht'].includes(tag)).flatMap((tag) =>
      DATES.flatMap((date) => {
        const day = writeOut(date, tag);
        return toPosted({ day, month: '', year: '' }, tag) === date ? [] : `${tag}: ${day}`;
      }),
    );
    expect(misread.join('; ')).to.equal('');
  });
});

describe('a language that some browser lacks', () => {
  const cases = {
    is: ['4. mars 2030, 14:30', 'A, B og C', '1,5 MB', '12.345,5', 'day'],
    sq: ['4 mars 2030, 14:30', 'A, B dhe C', '1,5 MB', '12\u00a0345,5', 'day'],
    kk: ['2030 ж. 4 наурыз, 14:30', 'A, B және C', '1,5 MB', '12\u00a0345,5', 'day'],
    'eu-ES': ['2030(e)ko martxoaren 4(a), 14:30', 'A, B eta C', '1,5 MB', '12.345,5', 'year'],
    my: ['၂၀၃၀ မတ် ၄, ၁၄:၃၀', 'A, B နှင့် C', '၁.၅ MB', '၁၂,၃၄၅.၅', 'day'],
  };
  for (const [tag, wanted] of Object.entries(cases)) {
    it(`${tag} is written the same in each`, () => {
      expect([
        formatDate('datetime-local', '2030-03-04T14:30', tag),
        formatList(['A', 'B', 'C'], tag, 'and'),
        formatSize(1_500_000, tag),
        formatNumber(12345.5, tag),
        orderOf(tag)[0],
      ]).to.deep.equal(wanted);
    });
  }

  it('writes a month, a time and a list of one', () => {
    expect(formatDate('month', '2030-03', 'cy')).to.equal('Mawrth 2030');
    expect(formatDate('time', '09:05:30.5', 'cy')).to.equal('09:05:30');
    expect(formatList(['PDF'], 'cy', 'or')).to.equal('PDF');
  });
});

describe("a date field's limit", () => {
  it('is in the calendar of its control', () => {
    expect(formatDate('date', '2030-03-04', 'th')).to.include('2030');
    expect(formatDate('date', '2030-03-04', 'fa')).to.include('۲۰۳۰');
  });

  it('is in another calendar if the tag asks for one', () => {
    expect(formatDate('date', '2030-03-04', 'th-u-ca-buddhist')).to.include('2573');
    expect(formatDate('date', '2030-03-04', 'fa-u-ca-persian')).to.include('۱۴۰۸');
  });
});
