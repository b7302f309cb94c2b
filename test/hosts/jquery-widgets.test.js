/* global $, flatpickr, Inputmask */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../support/page.js';
import {
  heldRoute,
  input,
  jQueryTag,
  KIT,
  openSite,
  posts,
  script,
  step,
  style,
  timesShown,
  VALIDATION,
  wizard,
} from './jquery-page.js';

const SELECT2 = style('select2/dist/css/select2.css') + script('select2/dist/js/select2.js');
/** jQuery 4 needs select2 4.1. */
const SELECT2_ON = [
  [3, SELECT2],
  [4, SELECT2.replaceAll('/select2/', '/select2-41/')],
];
const JQUERY_UI = style('jquery-ui-dist/jquery-ui.css') + script('jquery-ui-dist/jquery-ui.js');
const FLATPICKR = style('flatpickr/dist/flatpickr.css') + script('flatpickr/dist/flatpickr.js');
const MASKS = {
  'jQuery plugin': script('inputmask/dist/jquery.inputmask.js'),
  'plain build': script('inputmask/dist/inputmask.js'),
};

const country = (attributes = '') => `
  <label for="country">Country</label>
  <select id="country" name="country" ${attributes}>
    <option></option><option value="no">Norway</option><option value="us">United States</option>
  </select>`;
const STATE = `<wf-input name="state" label="State" show-if="country == 'us'"></wf-input>`;
const useSelect2 = () => $('select').select2({ width: '20em' });
const useMask = () => Inputmask('(999) 999-9999').mask(document.querySelector('input[name=phone]'));

async function pick(page, option) {
  await page.click('.select2-selection');
  await page.click(`.select2-results__option:text-is("${option}")`);
}

async function reload({ page, form }) {
  await page.reload();
  await form.waitForText('Start over');
}

for (const [version, plugin] of [[1.12, SELECT2], ...SELECT2_ON]) {
  test(`a select2 pick updates conditions at once on jQuery ${version}`, async (t) => {
    const { page, form, errors } = await openSite(t, {
      head: jQueryTag(version) + plugin + KIT,
      body: wizard(step('one', country() + STATE)),
      run: () => {
        $('select').select2({ width: '20em' });
        // This comes before focus returns, which would also make the kit look.
        $('select').on('select2:closing', () => (window.sent = $('form').serialize()));
      },
    });
    await pick(page, 'United States');
    assert.equal(await page.evaluate(() => window.sent), 'country=us&state=');
    assert.ok(await form.hasField('State'));
    await pick(page, 'Norway');
    assert.equal(await form.hasField('State'), false);
    assert.deepEqual(errors, []);
  });
}

test('a required select2 holds Next and takes focus, and a pick clears its error', async (t) => {
  const { page, form } = await openSite(t, {
    head: jQueryTag() + SELECT2 + KIT,
    body: wizard(step('one', `<wf-input>${country('required')}</wf-input>`) + step('two')),
    run: useSelect2,
  });
  const errorCount = () => page.evaluate(() => $('wf-workflow')[0].errors.length);
  await form.next();
  assert.equal(await errorCount(), 1);
  assert.ok(await page.evaluate(() => $('wf-input').is(':focus-within')));
  await pick(page, 'Norway');
  assert.equal(await errorCount(), 0);
  await form.next();
  assert.equal(await form.openStep(), 'two');
});

test("a select2 pick clears jQuery Validation's message", async (t) => {
  const { page, form } = await openSite(t, {
    head: jQueryTag() + SELECT2 + VALIDATION + KIT,
    body: wizard(step('one', country('required')) + step('two')),
    run: () => $('select').select2({ width: '20em' }).closest('form').validate(),
  });
  await form.next();
  assert.equal(await timesShown(form, 'This field is required.'), 1);
  await pick(page, 'Norway');
  assert.equal(await timesShown(form, 'This field is required.'), 0);
});

for (const [version, plugin] of SELECT2_ON) {
  test(`Enter in a multiple select2's search box picks, and is no Next, on jQuery ${version}`, async (t) => {
    const { page, form } = await openSite(t, {
      head: jQueryTag(version) + plugin + KIT,
      body: wizard(step('one', country('multiple')) + step('two')),
      run: useSelect2,
    });
    await page.click('.select2-selection');
    await form.type('Nor');
    await form.press('Enter');
    assert.equal(await form.openStep(), 'one');
    assert.deepEqual(await page.evaluate(() => $('wf-workflow')[0].value), { country: ['no'] });
  });
}

test('a select2 in a branch that opens later can be used', async (t) => {
  const site = await openSite(t, {
    head: jQueryTag() + SELECT2 + KIT,
    body: wizard(
      step('one', '<wf-input name="abroad" type="checkbox" label="Abroad"></wf-input>') +
        step('two', country(), 'show-if="abroad"'),
    ),
    run: useSelect2,
  });
  await site.form.choose('Abroad');
  await site.form.next();
  await pick(site.page, 'Norway');
  await site.form.submit();
  assert.deepEqual(await posts(site), [{ abroad: 'on', country: 'no' }]);
});

for (const [when, run] of [
  ['before', useSelect2],
  ['after', `() => $(${useSelect2})`],
]) {
  test(`select2 bound ${when} a draft is restored shows the restored pick`, async (t) => {
    const site = await openSite(t, {
      head: jQueryTag() + SELECT2 + KIT,
      body: wizard(step('one', country() + STATE), { attributes: 'persist="draft"' }),
      run,
    });
    await pick(site.page, 'United States');
    await reload(site);
    assert.equal(await site.page.textContent('.select2-selection__rendered'), 'United States');
    assert.ok(await site.form.hasField('State'));

    await site.form.click('Start over');
    assert.equal(await site.page.textContent('.select2-selection__rendered'), '');
  });
}

test("jQuery UI's date picker, bound before the kit loads, picks and is restored", async (t) => {
  const site = await openSite(t, {
    head: jQueryTag() + JQUERY_UI,
    body: `${wizard(
      step(
        'one',
        `<wf-input>${input('day', 'Day', 'required')}</wf-input>
        <wf-group show-if="day == '05/17/2030'">A holiday</wf-group>`,
      ),
      { attributes: 'persist="draft"' },
    )}<script>$('#day').datepicker({ defaultDate: '05/01/2030', showAnim: '' })</script>${KIT}`,
  });
  const { page, form, errors } = site;
  await page.click('#day');
  await page.click('.ui-datepicker a:text-is("17")');
  assert.match(await form.visibleText(), /A holiday/);

  await reload(site);
  await page.click('#day');
  assert.equal(await page.textContent('.ui-datepicker .ui-state-active'), '17');
  await form.press('Escape');
  await form.submit();
  assert.deepEqual(await posts(site), [{ day: '05/17/2030' }]);
  assert.deepEqual(errors, []);
});

test('Enter in an open jQuery UI date picker picks the day, and is no Next', async (t) => {
  const { page, form } = await openSite(t, {
    head: jQueryTag() + JQUERY_UI + KIT,
    body: wizard(step('one', input('day', 'Day')) + step('two')),
    run: () => $('#day').datepicker({ defaultDate: '05/01/2030' }),
  });
  await page.click('#day');
  await form.press('Enter');
  assert.equal(await form.openStep(), 'one');
  assert.equal(await form.value('Day'), '05/01/2030');
});

test("flatpickr on a wf-input's own control picks, and its date is restored", async (t) => {
  const site = await openSite(t, {
    head: FLATPICKR + KIT,
    body: wizard(step('one', '<wf-input name="day" label="Day" required></wf-input>'), {
      attributes: 'persist="draft"',
    }),
    run: () => flatpickr('input[name=day]', { minDate: '2030-05-01', maxDate: '2030-05-31' }),
  });
  const { page, form } = site;
  await form.submit();
  assert.notEqual(await form.description('Day'), '');
  await page.click('input[name=day]');
  await page.click('[aria-label="May 17, 2030"]');
  assert.equal(await form.description('Day'), '');

  await reload(site);
  assert.equal(await form.value('Day'), '2030-05-17');
  await form.submit();
  assert.deepEqual(await posts(site), [{ day: '2030-05-17' }]);
});

for (const options of ['altInput', 'static']) {
  test(`flatpickr with ${options}, which adds to or wraps a wf-input's control, posts`, async (t) => {
    const site = await openSite(t, {
      head: FLATPICKR + KIT,
      body: wizard(step('one', '<wf-input name="day" label="Day" required></wf-input>')),
      run: `() => flatpickr('input[name=day]', { ${options}: true, minDate: '2030-05-01', maxDate: '2030-05-31' })`,
    });
    const { page, form, errors } = site;
    await form.submit();
    await form.waitForText('Enter an answer.');
    await page.click('wf-input input[type=text]');
    await page.click('[aria-label="May 17, 2030"]');
    assert.equal(await timesShown(form, 'Enter an answer.'), 0);
    await form.submit();
    assert.deepEqual(await posts(site), [{ day: '2030-05-17' }]);
    assert.deepEqual(errors, []);
  });
}

for (const [version, plugin] of SELECT2_ON) {
  test(`a multiple select2's search box is no part of its choice's value, on jQuery ${version}`, async (t) => {
    const { page } = await openSite(t, {
      head: jQueryTag(version) + plugin + KIT,
      body: wizard(
        step(
          'one',
          `<wf-choice name="tags" label="Tags" appearance="select" multiple options='["a","b"]'></wf-choice>`,
        ),
      ),
      run: () => $(() => $('select').select2({ width: '10em' })),
    });
    await page.locator('.select2-search__field').pressSequentially('b');
    await page.keyboard.press('Enter');
    assert.deepEqual(await page.$eval('wf-choice', ({ value }) => value), ['b']);
  });
}

for (const [build, tag] of Object.entries(MASKS)) {
  test(`a mask (${build}) bound before the kit loads keeps working, caret in place`, async (t) => {
    const site = await openSite(t, {
      head: jQueryTag() + tag,
      body: wizard(
        step(
          'one',
          `<wf-input>${input('phone', 'Phone', 'required')}</wf-input>
          <wf-group show-if="phone == '(555) 123-4567'">A known number</wf-group>`,
        ),
      ),
      run: useMask,
    });
    const { page, form, errors } = site;
    const caret = () => page.$eval('#phone', (control) => control.selectionStart);
    await page.focus('#phone');
    await form.type('5551');
    await page.addScriptTag({ url: '/dist/wf.js' });
    await form.waitForStep('one');
    assert.equal(await form.focused(), 'Phone');
    assert.equal(await caret(), 7);

    await form.type('234567');
    assert.match(await form.visibleText(), /A known number/);
    await form.submit();
    assert.deepEqual(await posts(site), [{ phone: '(555) 123-4567' }]);
    assert.deepEqual(errors, []);
  });

  test(`a mask (${build}) is restored from a draft, and can be edited`, async (t) => {
    const site = await openSite(t, {
      head: jQueryTag() + tag + KIT,
      body: wizard(step('one', '<wf-input name="phone" label="Phone"></wf-input>'), {
        attributes: 'persist="draft"',
      }),
      run: useMask,
    });
    const { page, form } = site;
    await page.focus('input[name=phone]');
    await form.type('5551234567');
    await reload(site);
    assert.equal(await form.value('Phone'), '(555) 123-4567');
    await page.focus('input[name=phone]');
    await form.press('End');
    await form.press('Backspace');
    await form.type('x9');
    assert.equal(await form.value('Phone'), '(555) 123-4569');
  });

  test(`an edit through a mask (${build}) voids the check that is running`, async (t) => {
    const check = heldRoute();
    const { page, form, server } = await openSite(t, {
      head: jQueryTag() + tag + KIT,
      body: wizard(
        step('one', '<wf-input name="phone" label="Phone" remote="/check"></wf-input>') +
          step('two'),
      ),
      routes: { '/check': check },
      run: useMask,
    });
    await page.focus('input[name=phone]');
    await form.type('5551234567');
    await form.press('Enter');
    await server.received('/check');
    await form.press('Backspace');
    await until(async () => !(await form.isBusy()), 'the check to be dropped');
    assert.equal(await form.openStep(), 'one');
  });
}
