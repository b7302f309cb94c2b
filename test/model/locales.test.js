// What every locale is held to. test/core/locales.test.js has what depends on an engine's `Intl`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it, test } from 'node:test';
import { surveyLocalization } from 'survey-core';
import 'survey-core/i18n';
import { LOCALE_TAGS, OTHER_NAMES } from '../../scripts/locale-tags.js';
import { en } from '../../src/locales/en.ts';
import '../../src/locales/every-locale.ts';
import { fallbacksOf } from '../../src/locales/fallback.ts';
import { formats, translations } from '../../src/locales/translations.ts';

/** French and its kin have a category for millions alone. */
const WHOLE_NUMBERS = [...Array(200).keys(), 1_000_000];
const PLURAL_KEYS = Object.keys(en).filter((key) => typeof en[key] !== 'string');

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (text) => (text.match(/{[^}]*}/g) ?? []).sort();
const localeFor = (tag) => fallbacksOf(tag.toLowerCase()).find((it) => translations.has(it));

const SENTENCES = Object.values(en)
  .flatMap(formsOf)
  .filter((text) => /\w \w/.test(text));

for (const tag of ['en', ...LOCALE_TAGS]) {
  describe(`the locale ${tag}`, () => {
    const messages = tag === 'en' ? en : translations.get(tag.toLowerCase());

    if (tag !== 'en') {
      it('has the keys of English, and none of its sentences', () => {
        assert.deepEqual(Object.keys(messages).sort(), Object.keys(en).sort());
        const texts = Object.values(messages).flatMap(formsOf);
        assert.deepEqual(
          texts.filter((text) => SENTENCES.includes(text)),
          [],
        );
      });

      it('says that it is model-translated', () => {
        assert.match(read(`src/locales/${tag}.ts`), /^\/\/ .*model-translated/);
      });
    }

    it('has text, and the placeholders of English, in every form', () => {
      for (const [key, message] of Object.entries(messages)) {
        const wanted = placeholdersOf(en[key].other ?? en[key]);
        for (const text of formsOf(message)) {
          assert.match(text, /^\S(.*\S)?$/, key);
          assert.deepEqual(placeholdersOf(text), wanted, `${key}: ${text}`);
        }
      }
    });

    if (Intl.PluralRules.supportedLocalesOf(tag).length) {
      it('has each plural form that a whole number takes, and none that the language lacks', () => {
        const rules = new Intl.PluralRules(tag);
        const wanted = new Set([...WHOLE_NUMBERS.map((n) => rules.select(n)), 'other']);
        const { pluralCategories } = rules.resolvedOptions();
        for (const key of PLURAL_KEYS) {
          const forms = Object.keys(messages[key]);
          const missing = [...wanted].filter((form) => !forms.includes(form));
          const unknown = forms.filter((form) => !pluralCategories.includes(form));
          assert.deepEqual({ key, missing, unknown }, { key, missing: [], unknown: [] });
        }
      });
    } else {
      it('has one wording for any number, as engines differ on its plural rules', () => {
        for (const key of PLURAL_KEYS)
          assert.deepEqual([...new Set(formsOf(messages[key]))], [messages[key].other], key);
      });
    }
  });
}

test('every-locale.ts imports each file of the folder, which defines the tag that it is named for', () => {
  const tags = LOCALE_TAGS.map((tag) => tag.toLowerCase());
  assert.deepEqual([...translations.keys()].sort(), tags.sort());
});

test('there are at least 56 languages, and the docs list each locale', () => {
  assert.ok(new Set(['en', ...LOCALE_TAGS].map((tag) => tag.split('-')[0])).size >= 56);
  const docs = read('docs/languages.md');
  const unlisted = LOCALE_TAGS.filter((tag) => !docs.includes(`| \`${tag}\` `));
  assert.deepEqual(unlisted, []);
});

test('every language of SurveyJS has a locale', () => {
  // Its names for Burmese and Telugu are no language tags.
  const tags = Object.keys(surveyLocalization.locales).map(
    (code) => ({ mm: 'my', tel: 'te' })[code] ?? code,
  );
  assert.ok(tags.length > 50);
  assert.deepEqual(
    tags.filter((tag) => !localeFor(tag)),
    ['en'],
  );
});

test('a file under another name is the locale that this tag falls back on', () => {
  for (const [name, tag] of Object.entries(OTHER_NAMES))
    assert.equal(localeFor(name), tag.toLowerCase());
});

test("a locale's own formats have twelve months, and every part of a date", () => {
  assert.ok(formats.size > 0);
  for (const [tag, { months, date, month, order }] of formats) {
    assert.equal(new Set(months.split(' ')).size, 12, tag);
    assert.deepEqual(placeholdersOf(date), ['{day}', '{month}', '{year}'], tag);
    assert.deepEqual(placeholdersOf(month), ['{month}', '{year}'], tag);
    assert.deepEqual(order.toSorted(), ['day', 'month', 'year'], tag);
  }
});
