import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../dist/esm/server/index.js';
import { LOCALE_TAGS } from '../../scripts/locale-tags.js';
import { until } from '../support/page.js';
import { formWith, openAuto, settled } from './auto-page.js';

const DATE = '<wf-date name="day" label="Day" min="2030-01-04" value="2020-01-01"></wf-date>';
const SHORT = '<wf-input name="code" label="Code" minlength="21" value="a"></wf-input>';
const SUM = '<wf-input name="sum" label="Sum" type="number" min="12345.5" value="1"></wf-input>';

/** The dates of other languages are up to `Intl`, whose versions differ in their spelling. */
const OWN_DATES = 'cy eu ht is ka kk mk my sq tg'.split(' ');

test('each language is fetched, and then the page says what the server does', async (t) => {
  const body = formWith(DATE + SHORT + SUM);
  const server = compile(body);
  const { form, page, errors } = await openAuto(t, body);
  await settled(page);
  await form.next();
  // Versions of CLDR differ on the digits of Arabic with no region.
  const tags = LOCALE_TAGS.map((tag) => (tag === 'ar' ? 'ar-EG' : tag));
  for (const lang of [...tags, 'zh-TW', 'sr-ME', 'no', 'nn', 'tl', 'iw']) {
    const verdict = await server.validate('name=&day=2020-01-01&code=a&sum=1', { lang });
    const { name, day, code, sum } = verdict.errors;
    const wanted = [name, code, sum, OWN_DATES.includes(lang) ? day : []].flat();
    await page.evaluate((tag) => (document.documentElement.lang = tag), lang);
    for (const message of wanted) await form.waitForText(message.replace(/\s+/g, ' '));
  }
  assert.deepEqual(errors, []);
});

test('a locale is asked for at once, not after the code that picks it', async (t) => {
  const { form, parts } = await openAuto(t, formWith(''), { lang: 'zh-TW', slow: ['languages'] });
  await until(() => parts.fetched().includes('zh'));
  parts.mend('languages');
  await form.next();
  assert.equal(await form.description('Name'), '請填寫此欄位。');
});

test('a language with no locale asks for no file that is missing, and gets English', async (t) => {
  const { form, page, errors } = await openAuto(t, formWith(''), { lang: 'tlh' });
  await settled(page);
  await form.next();
  assert.deepEqual([await form.description('Name'), errors], ['Enter an answer.', []]);
});

test('English of any region fetches nothing', async (t) => {
  const { page, parts } = await openAuto(t, formWith(''), { lang: 'en_gb' });
  await settled(page);
  assert.deepEqual(parts.files(), ['wf']);
});
