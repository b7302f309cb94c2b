import { expect } from '@open-wc/testing';
import '../../src/locales/en.js';
import '../../src/locales/every-locale.js';
import '../../src/locales/other-languages.js';
import { defineLocale, registry } from '../../src/locales/registry.js';
import { defineTranslation, translations } from '../../src/locales/translations.js';
import { languageTag, wording } from '../../src/locales/wording.js';

const shipped = new Map(translations);

function loadOnly(...tags) {
  translations.clear();
  for (const tag of tags) defineTranslation(tag, shipped.get(tag));
}

const say = (key, lang) => wording(key, languageTag(lang));

afterEach(() => {
  registry.locales.clear();
  loadOnly(...shipped.keys());
});

it('every locale has a form for each whole number, by the plural rules of this engine', () => {
  const lacking = Intl.PluralRules.supportedLocalesOf([...shipped.keys()]).filter((tag) => {
    const rules = new Intl.PluralRules(tag);
    const forms = shipped.get(tag.toLowerCase()).minLength;
    return [...Array(200).keys(), 1_000_000].some((n) => !forms[rules.select(n)]);
  });
  expect(lacking).to.deep.equal([]);
});

describe('a script or a region', () => {
  const cases = {
    'zh-hant': 'zh-TW zh-HK zh-MO zh-Hant zh-Hant-CN ZH_tw zh-TW-u-nu-hanidec',
    zh: 'zh zh-CN zh-SG zh-Hans-TW zh-Hans-HK',
    'pt-pt': 'pt-PT pt-AO pt-MZ pt-CV pt_pt pt-CH-x-house',
    pt: 'pt pt-BR pt-US',
    'sr-latn': 'sr-Latn sr-Latn-RS sr-ME sh',
    sr: 'sr sr-RS sr-Cyrl-ME',
    nb: 'nb nb-NO no no-NO nn nn-NO',
    'nl-be': 'nl-BE',
    nl: 'nl nl-NL nl-SR',
    fil: 'fil tl tl-PH',
    he: 'iw',
    id: 'in',
    ro: 'mo ro-MD',
  };
  for (const [locale, tags] of Object.entries(cases)) {
    it(`${tags} get ${locale}`, () => {
      for (const tag of tags.split(' '))
        expect(say('noReply', tag), tag).to.equal(shipped.get(locale).noReply);
    });
  }

  it('gets the other variety of its language, if only that is loaded', () => {
    loadOnly('zh', 'pt-pt');
    expect([say('skip', 'zh-TW'), say('next', 'pt')]).to.deep.equal(['跳过', 'Seguinte']);
  });

  it("takes the page's own wording first, from any tag that it falls back on", () => {
    defineLocale('pt', { next: 'Continuar' });
    defineLocale('zh-TW', { next: '繼續' });
    defineLocale('zh-Hant', { back: '返回' });
    expect([say('next', 'pt-PT'), say('back', 'pt-PT')]).to.deep.equal(['Continuar', 'Anterior']);
    const words = ['next', 'back', 'skip'].map((key) => say(key, 'zh-TW'));
    expect(words).to.deep.equal(['繼續', '返回', '略過']);
  });
});

describe('falling back', () => {
  it('goes from de-CH to de to English, key by key', () => {
    loadOnly();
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
    defineLocale('zh-Hant', { submit: '傳送' });
    expect(wording('submit', 'zh-Hant-TW')).to.equal('傳送');
    expect(wording('next', 'zh-Hant-TW')).to.equal('下一步');
  });

  it('ends at English as the page has amended it', () => {
    defineLocale('en', { next: 'Continue' });
    const words = ['en-GB', 'zu', 'de'].map((lang) => wording('next', lang));
    expect(words).to.deep.equal(['Continue', 'Continue', 'Weiter']);
  });

  it('counts in English when the words are English', () => {
    loadOnly();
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

  it('wins over a locale that loads later', () => {
    defineLocale('de', { next: 'Los' });
    loadOnly('de');
    expect(wording('next', 'de')).to.equal('Los');
  });

  it('takes a tag spelled as the page spells it', () => {
    defineLocale('pt_PT', { next: 'Adiante' });
    expect(say('next', 'pt_PT')).to.equal('Adiante');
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
