import { expect } from '@open-wc/testing';
import { en } from '../../src/locales/en.js';
import { defineLocale, registry } from '../../src/locales/registry.js';
import { languageTag, wording } from '../../src/locales/wording.js';
import { LOCALE_TAGS } from './locale-tags.js';

await Promise.all(LOCALE_TAGS.map((tag) => import(`../../src/locales/${tag}.ts`)));
const shipped = new Map(registry.locales);

/** French and its kin have a category for millions alone. */
const WHOLE_NUMBERS = [...Array(200).keys(), 1_000_000];
const PLURAL_KEYS = Object.keys(en).filter((key) => typeof en[key] !== 'string');

const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (text) => (text.match(/{[^}]*}/g) ?? []).sort();

afterEach(() => {
  registry.locales = new Map(shipped);
});

for (const tag of ['en', ...LOCALE_TAGS]) {
  describe(`the locale ${tag}`, () => {
    const messages = tag === 'en' ? en : shipped.get(tag);

    if (tag !== 'en') {
      it('has the keys of English, and no others', () => {
        expect(Object.keys(messages)).to.have.members(Object.keys(en));
      });

      it('leaves no sentence in English', () => {
        const sentences = Object.values(en)
          .flatMap(formsOf)
          .filter((text) => /\w \w/.test(text));
        const texts = Object.values(messages).flatMap(formsOf);
        expect(texts.filter((text) => sentences.includes(text))).to.deep.equal([]);
      });
    }

    it('has text, and the placeholders of English, in every form', () => {
      for (const [key, message] of Object.entries(messages)) {
        const wanted = placeholdersOf(en[key].other ?? en[key]);
        for (const text of formsOf(message)) {
          expect(text, key).to.match(/^\S(.*\S)?$/);
          expect(placeholdersOf(text), `${key}: ${text}`).to.deep.equal(wanted);
        }
      }
    });

    it('has every plural category of whole numbers, and "other"', () => {
      const rules = new Intl.PluralRules(tag);
      const wanted = new Set([...WHOLE_NUMBERS.map((n) => rules.select(n)), 'other']);
      for (const key of PLURAL_KEYS)
        expect(Object.keys(messages[key]), key).to.include.members([...wanted]);
    });
  });
}

describe('falling back', () => {
  it('goes from de-CH to de to English, key by key', () => {
    registry.locales.delete('de');
    defineLocale('de', { next: 'Weiter', back: 'Zurück' });
    defineLocale('de-CH', { back: 'Retour' });
    const words = ['back', 'next', 'skip'].map((key) => wording(key, 'de-CH'));
    expect(words).to.deep.equal(['Retour', 'Weiter', 'Skip']);
  });

  it("does not lend a region's wording to its language, or to another region", () => {
    defineLocale('de-CH', { back: 'Retour' });
    expect([wording('back', 'de'), wording('back', 'de-AT')]).to.deep.equal(['Zurück', 'Zurück']);
  });

  it('drops one subtag at a time', () => {
    defineLocale('zh-Hant', { submit: '送出' });
    expect(wording('submit', 'zh-Hant-TW')).to.equal('送出');
    expect(wording('next', 'zh-Hant-TW')).to.equal('下一步');
  });

  it('ends at English as the page has amended it', () => {
    defineLocale('en', { next: 'Continue' });
    const words = ['en-GB', 'fi', 'de'].map((lang) => wording('next', lang));
    expect(words).to.deep.equal(['Continue', 'Continue', 'Weiter']);
  });

  it('counts in English when the words are English', () => {
    // Thai has no singular, and Icelandic counts 21 as one.
    expect(wording('chooseMin', 'th', { n: 1 })).to.equal('Choose at least 1 option.');
    expect(wording('chooseMin', 'is', { n: 21 })).to.equal('Choose at least 21 options.');
  });
});

describe('an odd language tag', () => {
  const cases = {
    DE: 'Weiter',
    'de-ch': 'Weiter',
    de_DE: 'Weiter',
    'de-DE-1996': 'Weiter',
    'de-u-nu-latn': 'Weiter',
    'de-x-house': 'Weiter',
    iw: 'הבא',
    '': 'Next',
    und: 'Next',
    'x-klingon': 'Next',
    '{{ lang }}': 'Next',
    '-': 'Next',
    constructor: 'Next',
  };
  for (const [lang, next] of Object.entries(cases)) {
    it(`"${lang}" says ${next}, and can still count`, () => {
      const tag = languageTag(lang);
      expect(wording('next', tag)).to.equal(next);
      expect(wording('minLength', tag, { n: 8 })).to.include('8');
    });
  }
});

describe('defineLocale', () => {
  it('adds to a locale without dropping the rest of it', () => {
    defineLocale('DE', { next: 'Fortfahren' });
    expect([wording('next', 'de'), wording('back', 'de')]).to.deep.equal(['Fortfahren', 'Zurück']);
  });

  it('takes a tag spelled as the page spells it', () => {
    defineLocale('pt_PT', { next: 'Seguinte' });
    expect(wording('next', languageTag('pt_PT'))).to.equal('Seguinte');
  });
});

describe('filling a message in', () => {
  it('picks the plural form for the number', () => {
    const endings = [1, 2, 5, 21].map((n) => wording('minLength', 'ru', { n }).split(' ').at(-1));
    expect(endings).to.deep.equal(['символ.', 'символа.', 'символов.', 'символ.']);
  });

  it('uses "other" for a category that an override leaves out', () => {
    const overrides = { chooseMin: { one: 'Jedna', other: 'Co najmniej {n}' } };
    expect(wording('chooseMin', 'pl', { n: 3 }, overrides)).to.equal('Co najmniej 3');
  });

  it("writes numbers as the region does, with a year's digits left together", () => {
    expect(wording('min', 'de', { limit: 12345.5 })).to.include('12.345,5');
    expect(wording('min', 'de-CH', { limit: 12.5 })).to.include('12.5');
    expect(wording('min', 'ar-EG', { limit: 18 })).to.include('١٨');
    expect(wording('min', 'en', { limit: 1900 })).to.equal('Enter 1900 or more.');
  });

  it('keeps braces and dollar signs in a value as they are', () => {
    const text = wording('labelled', 'en', { label: '{message} $&', message: '{label}' });
    expect(text).to.equal('{message} $&: {label}');
  });

  it('leaves an unknown placeholder in view', () => {
    const overrides = { next: '{step} {constructor}' };
    expect(wording('next', 'en', {}, overrides)).to.equal('{step} {constructor}');
  });
});
