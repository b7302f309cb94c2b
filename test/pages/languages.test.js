import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { LOCALE_TAGS, OTHER_NAMES } from '../../scripts/locale-tags.js';
import { htmlPage, openPage } from '../support/page.js';

const KIT = '<script src="/dist/wf.js"></script>';
const locale = (tag) => `<script src="/dist/locales/${tag}.js"></script>`;
const NAME = '<wf-input name="name" label="Name" required></wf-input>';

const workflow = (fields = NAME, attributes = '') => `
  <wf-workflow ${attributes}>
    <wf-step name="first" label="First">${fields}</wf-step>
    <wf-step name="last" label="Last"><wf-summary></wf-summary></wf-step>
  </wf-workflow>`;

function openIn(t, lang, body, { locales = ['de', 'fr'], ...options } = {}) {
  const html = htmlPage(body, { lang, head: locales.map(locale).join('') });
  return openPage(t, { html, ...options });
}

const setLang = (page, lang, selector = 'html') =>
  page.locator(selector).evaluate((element, value) => (element.lang = value), lang);

test('the build writes a script for each locale and each of its other names, and no more', () => {
  const files = readdirSync(new URL('../../dist/locales', import.meta.url));
  assert.deepEqual(
    files.filter((file) => file.endsWith('.js')).sort(),
    [...LOCALE_TAGS, ...Object.keys(OTHER_NAMES)].map((tag) => `${tag}.js`).sort(),
  );
});

for (const [when, scripts] of Object.entries({
  'before the kit': locale('de') + KIT,
  'after the kit': KIT + locale('de'),
  'as a module': `${KIT}<script type="module">import '/dist/locales/de.js';</script>`,
  'between two copies of the kit': KIT + locale('de') + KIT,
})) {
  test(`a locale works when loaded ${when}`, async (t) => {
    const html = `<!doctype html><html lang="de"><title>Test</title>${scripts}${workflow()}`;
    const { form, errors } = await openPage(t, { html });
    await form.click('Weiter');
    await form.waitForText('Füllen Sie dieses Feld aus.');
    assert.deepEqual(errors, []);
  });
}

test('a locale that arrives late rewords the buttons and a shown error', async (t) => {
  const { form, page } = await openIn(t, 'de', workflow(), { locales: [] });
  await form.click('Next');
  await form.waitForText('Enter an answer.');
  await page.addScriptTag({ url: '/dist/locales/de.js' });
  await form.waitForText('Füllen Sie dieses Feld aus.');
  assert.ok((await form.buttons()).includes('Weiter'));
});

test('a locale may be loaded under the tag that the page has', async (t) => {
  const { form } = await openIn(t, 'zh-TW', workflow(), { locales: ['zh-TW', 'zh'] });
  await form.next();
  assert.equal(await form.description('Name'), '請填寫此欄位。');
});

test('the nearest lang wins, down to a single field', async (t) => {
  const fields = `${NAME}<wf-input lang="en" name="city" label="City" required></wf-input>`;
  const { form } = await openIn(t, 'fr', `<div lang="de-CH">${workflow(fields)}</div>`);
  await form.click('Weiter');
  await form.idle();
  assert.equal(await form.description('Name'), 'Füllen Sie dieses Feld aus.');
  assert.equal(await form.description('City'), 'Enter an answer.');
});

test('changing lang rewords shown errors, and keeps answers and focus', async (t) => {
  const fields = `
    <wf-input name="mail" type="email" label="Mail"></wf-input>
    <wf-input name="age" type="number" label="Age" min="18" value="3"></wf-input>
    <label>City <input name="city" required></label>`;
  const { form, page } = await openIn(t, 'de', workflow(fields));
  await form.fill('Mail', 'ada');
  await form.press('Enter');
  await form.waitForText('City: Füllen Sie dieses Feld aus.');
  await setLang(page, 'fr');
  await form.waitForText('City : Renseignez ce champ.');
  assert.match(await form.description('Mail'), /^Saisissez une adresse e-mail/);
  assert.equal(await form.description('Age'), 'Saisissez une valeur supérieure ou égale à 18.');
  assert.equal(await form.value('Mail'), 'ada');
  assert.equal(await form.focused(), 'Mail');
});

test("changing lang rewords the kit's message for a failed check", async (t) => {
  const fields = '<wf-input name="name" label="Name" value="Ada" remote="/free"></wf-input>';
  const routes = { '/free': 'false' };
  const { form, page } = await openIn(t, 'de', workflow(fields), { routes });
  await form.next();
  await form.waitForText('Prüfen Sie diese Angabe.');
  await setLang(page, 'fr');
  await form.waitForText('Suivant');
  assert.equal(await form.description('Name'), 'Vérifiez cette réponse.');
});

test('changing lang rewrites the recap and the summary', async (t) => {
  const fields = `
    <wf-input name="day" type="date" label="Day" value="2030-03-01"></wf-input>
    <wf-input name="size" type="number" label="Size" value="1.5"></wf-input>
    <wf-input name="note" label="Note"></wf-input>`;
  const { form, page } = await openIn(t, 'en', workflow(fields));
  await form.next();
  await form.waitForText('March 1, 2030 · 1.5');
  await setLang(page, 'de');
  await form.waitForText('Note Keine Angabe Ändern');
  assert.match(await form.visibleText(), /1\. März 2030 · 1,5 .* Day 1\. März 2030 .* Size 1,5/);
});

test('a workflow takes the language of where it is moved to', async (t) => {
  const { form, page } = await openIn(t, 'de', `${workflow()}<aside lang="fr"></aside>`);
  await form.next();
  await page.locator('aside').evaluate((aside) => aside.append(aside.previousElementSibling));
  await form.waitForText('Renseignez ce champ.');
  await page.locator('aside').evaluate((aside) => aside.removeAttribute('lang'));
  await form.waitForText('Füllen Sie dieses Feld aus.');
});

test('lang reaches a workflow, and its fields, through shadow roots', async (t) => {
  const shadow = (id, content) =>
    `<div id="${id}"><template shadowrootmode="open">${content}</template></div>`;
  const body = shadow('outer', shadow('inner', workflow(shadow('part', NAME))));
  const { form, page } = await openIn(t, 'de', body);
  await form.click('Weiter');
  await form.waitForText('Füllen Sie dieses Feld aus.');
  await setLang(page, 'fr');
  await form.waitForText('Renseignez ce champ.');
  await setLang(page, 'en', '#inner');
  await form.waitForText('Enter an answer.');
  await setLang(page, 'de', '#part');
  await form.waitForText('Füllen Sie dieses Feld aus.');
  assert.ok((await form.buttons()).includes('Next'));
});

for (const [lang, browser, message] of [
  ['de', 'fr-FR', 'Size: Geben Sie mindestens 2,5 ein.'],
  ['en', 'de-DE', 'Size: Enter 2.5 or more.'],
  ['ht', 'ar-EG', 'Size: Enter 2.5 or more.'],
  ['', 'de-DE', 'Size: Enter 2.5 or more.'],
]) {
  test(`a page with lang="${lang}" ignores a browser set to ${browser}`, async (t) => {
    const fields = '<label>Size <input name="size" type="number" min="2.5" value="1"></label>';
    const { form } = await openIn(t, lang, workflow(fields), { locale: browser });
    await form.next();
    await form.waitForText(message);
  });
}

test('messages overrides single strings of one workflow, live', async (t) => {
  const body = workflow(NAME, `messages='{"required": "Das fehlt noch."}'`) + workflow();
  const { form, page } = await openIn(t, 'de', body);
  await form.click('Weiter');
  await form.click('Weiter', { nth: 1 });
  await form.idle();
  assert.equal(await form.description('Name'), 'Das fehlt noch.');
  assert.equal(await form.description('Name', { nth: 1 }), 'Füllen Sie dieses Feld aus.');

  const first = page.locator('wf-workflow').first();
  await first.evaluate((element) => (element.messages = { next: '<b>Los</b>' }));
  await form.waitForText('<b>Los</b>');
  assert.equal(await form.description('Name'), 'Füllen Sie dieses Feld aus.');
});

test('next-label and error-message win over messages', async (t) => {
  const fields = '<wf-input name="name" label="Name" required error-message="Wer?"></wf-input>';
  const attributes = `next-label="Los" messages='{"next": "Vor", "required": "Fehlt."}'`;
  const { form } = await openIn(t, 'de', workflow(fields, attributes));
  await form.click('Los');
  await form.waitForText('Wer?');
});

test('Wf.defineLocale adds a language, with English for what it leaves out', async (t) => {
  const { form, page } = await openIn(t, 'fi', workflow());
  await page.evaluate(() => globalThis.Wf.defineLocale('fi', { next: 'Seuraava' }));
  await form.click('Seuraava');
  await form.waitForText('Enter an answer.');
});

test('a count takes the plural form of its number', async (t) => {
  const field = (n) =>
    `<wf-input name="f${n}" label="F${n}" minlength="${n}" value="x"></wf-input>`;
  const { form } = await openIn(t, 'ru', workflow([2, 5, 21].map(field).join('')), {
    locales: ['ru'],
  });
  await form.next();
  assert.equal(await form.description('F2'), 'Введите минимум 2 символа.');
  assert.equal(await form.description('F5'), 'Введите минимум 5 символов.');
  assert.equal(await form.description('F21'), 'Введите минимум 21 символ.');
});

test("numbers in messages are written in the page's way", async (t) => {
  const fields = `
    <wf-input name="sum" type="number" label="Sum" max="12345.5"></wf-input>
    <wf-input name="size" type="number" label="Size"></wf-input>`;
  const { form } = await openIn(t, 'de', workflow(fields));
  await form.fill('Size', 'viel');
  await form.fill('Sum', '20.000');
  await form.press('Enter');
  await form.idle();
  assert.equal(await form.description('Sum'), 'Geben Sie höchstens 12.345,5 ein.');
  assert.equal(await form.description('Size'), 'Geben Sie eine Zahl wie 12,5 ein.');
});

for (const [lang, type, min, value, wanted] of [
  ['de', 'date', '2030-03-01', '2029-01-01', /Sie 1\. März 2030 oder/],
  ['de', 'month', '2030-03', '2029-01', /Sie März 2030 oder/],
  ['de', 'datetime-local', '2030-03-01T14:30', '2029-01-01T09:00', /Sie 1\. März 2030\D+14:30 /],
  ['en-US', 'time', '14:30', '09:00', /Enter 2:30 PM or/],
]) {
  test(`the limit of a ${type} field is written in the page's way, in any time zone`, async (t) => {
    const field = `<wf-input name="at" label="At" type="${type}" min="${min}" value="${value}"></wf-input>`;
    const { form } = await openIn(t, lang, workflow(field), { timezoneId: 'America/Los_Angeles' });
    await form.next();
    assert.match(await form.description('At'), wanted);
  });
}

const EVERY_KIND = `
  <wf-step name="done" label="Done"><wf-input name="a" label="A" value="Ada"></wf-input></wf-step>
  <wf-step name="open" label="Open" description="About this step" optional>
    ${NAME}
    <wf-input name="agree" type="checkbox" label="Agree" hint="A hint"></wf-input>
    ${['list', 'cards', 'buttons']
      .map(
        (look) => `
          <wf-choice name="${look}" label="Pick" appearance="${look}">
            <wf-option value="a" checked>One <p slot="details">More</p></wf-option>
            <wf-option value="b">Two</wf-option>
          </wf-choice>`,
      )
      .join('')}
    <wf-repeat name="rows" min="0" value='[{}]'>
      <template><wf-input name="b" label="B"></wf-input></template>
    </wf-repeat>
    <label>City <input name="city" required></label>
    <wf-summary></wf-summary>
  </wf-step>
  <wf-step name="ahead" label="Ahead"></wf-step>`;

/** Runs in the page: how far each box, and each drawn line, is from the side where reading starts. */
async function measureFromStart(top) {
  const isRtl = top.matches(':dir(rtl)');
  const frame = top.getBoundingClientRect();
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  const elements = [...within(top.shadowRoot), ...within(top)];
  await Promise.allSettled(elements.flatMap((el) => el.getAnimations()).map((a) => a.finished));

  return elements.flatMap((element) => {
    const box = element.getBoundingClientRect();
    // Runs of text keep the order of their script, and a tick is the same tick in any script.
    const isText = getComputedStyle(element).display === 'inline';
    if (box.width <= 1 || isText || element.ownerSVGElement) return [];
    const name = `${element.localName}[${element.part}].${element.classList}`;
    const start = isRtl ? frame.right - box.right : box.left - frame.left;
    const line = getComputedStyle(element, '::after');
    const hasLine = line.content !== 'none' && line.position === 'absolute';
    return [
      { name, start },
      ...(hasLine ? [{ name: `${name}::after`, start: parseFloat(line.insetInlineStart) }] : []),
    ];
  });
}

for (const layout of ['accordion', 'horizontal', 'vertical']) {
  for (const width of [1000, 320]) {
    test(`dir="rtl" mirrors every box of the ${layout} layout at ${width} px`, async (t) => {
      const body = `<wf-workflow layout="${layout}">${EVERY_KIND}</wf-workflow>`;
      const { form, page } = await openPage(t, { body, viewport: { width, height: 900 } });
      await form.next();
      await form.next();
      await form.waitForText('City: Enter an answer.');
      const top = page.locator('wf-workflow');
      const ltr = await top.evaluate(measureFromStart);
      await page.locator('html').evaluate((html) => (html.dir = 'rtl'));
      await form.idle();
      const rtl = await top.evaluate(measureFromStart);

      const names = (boxes) => boxes.map(({ name }) => name);
      assert.deepEqual(names(rtl), names(ltr));
      assert.ok(names(rtl).some((name) => name.startsWith('button[button back]')));
      const unmirrored = ltr.filter(({ start }, index) => Math.abs(start - rtl[index].start) > 1);
      assert.deepEqual(names(unmirrored), []);
      assert.ok(
        await page.locator('html').evaluate((html) => html.scrollWidth <= html.clientWidth),
      );
    });
  }
}

test('an Arabic form is filled in with Arabic digits, and posts plain ones', async (t) => {
  const field = '<wf-input name="age" type="number" label="العمر" min="18"></wf-input>';
  const body = `<form dir="rtl" action="/join" method="post">${workflow(field)}</form>`;
  const { form, server } = await openIn(t, 'ar-EG', body, {
    locales: ['ar'],
    routes: { 'POST /join': 'OK' },
  });
  await form.fill('العمر', '١٧');
  await form.press('Enter');
  await form.waitForText('أدخل قيمة لا تقل عن ١٨.');
  await form.fill('العمر', '١٨٫٥');
  await form.click('التالي');
  await form.click('إرسال');
  assert.deepEqual((await server.received('POST /join')).body, { age: '18.5' });
});

test('a phone number keeps its order on a right-to-left page', async (t) => {
  const fields = `
    <wf-input name="name" label="الاسم" value="ليلى"></wf-input>
    <wf-input name="phone" type="tel" label="الهاتف" value="+20 100 4567"></wf-input>`;
  const body = `<div dir="rtl">${workflow(fields)}</div>`;
  const { form, page } = await openIn(t, 'ar', body, { locales: ['ar'] });
  await form.next();
  const readsLeftToRight = await page.getByText('100 4567').evaluateAll((elements) =>
    elements.map((element) => {
      const text = [...element.childNodes].find((node) => node.data?.includes('4567'));
      const leftOf = (digits) => {
        const range = new Range();
        range.setStart(text, text.data.indexOf(digits));
        range.setEnd(text, range.startOffset + digits.length);
        return range.getBoundingClientRect().left;
      };
      return leftOf('100') < leftOf('4567');
    }),
  );
  assert.deepEqual(readsLeftToRight, [true, true], 'in the recap, and in the summary');
});

test('an address or a number is typed left to right on a right-to-left page', async (t) => {
  const wanted = { text: 'rtl', email: 'ltr', url: 'ltr', tel: 'ltr', number: 'ltr' };
  const types = Object.keys(wanted);
  const field = (type) => `<wf-input name="${type}" type="${type}" label="${type}"></wf-input>`;
  const body = `<div dir="rtl">${workflow(types.map(field).join(''))}</div>`;
  const { form } = await openIn(t, 'ar', body, { locales: ['ar'] });
  const found = {};
  for (const type of types) {
    const control = await form.control(type);
    found[type] = await control.evaluate((element) => getComputedStyle(element).direction);
  }
  assert.deepEqual(found, wanted);
});
