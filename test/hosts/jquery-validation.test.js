/* global $ */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { until } from '../support/page.js';
import {
  input,
  jQueryTag,
  KIT,
  openSite,
  openValidated,
  posts,
  step,
  timesShown,
  VALIDATION,
  VERSIONS,
  wizard,
} from './jquery-page.js';

const REQUIRED = 'This field is required.';
const NAME = '<wf-input name="name" label="Name"></wf-input>';
const CITY = input('city', 'City');
const requireAll = () =>
  $('form').validate({ rules: { name: 'required', city: 'required', plan: 'required' } });

for (const version of Object.keys(VERSIONS)) {
  describe(`jQuery Validation on jQuery ${version}`, () => {
    for (const [kind, markup] of [
      ['a bare control', input('name', 'Name')],
      ['a bare control with a required attribute', input('name', 'Name', 'required')],
      ['a wf-input', NAME],
      ['a wrapped control', `<wf-input>${input('name', 'Name')}</wf-input>`],
    ]) {
      test(`its rule on ${kind} holds Next, and shows once until mended`, async (t) => {
        const { form, errors } = await openValidated(t, {
          version,
          body: wizard(step('name', markup) + step('two', CITY)),
          run: requireAll,
        });
        await form.next();
        assert.equal(await form.openStep(), 'name');
        assert.equal(await form.focused().then((name) => name.slice(0, 4)), 'Name');
        assert.equal(await timesShown(form, REQUIRED), 1);
        await form.press('Tab');
        await form.next();
        assert.equal(await timesShown(form, REQUIRED), 1);

        await form.type('Ada');
        assert.equal(await timesShown(form, REQUIRED), 0);
        await form.next();
        assert.equal(await form.openStep(), 'two');
        assert.equal(await timesShown(form, REQUIRED), 0);
        assert.deepEqual(errors, []);
      });
    }

    test("it validates a wf-choice's radios, though the host has the name too", async (t) => {
      const site = await openValidated(t, {
        version,
        body: wizard(
          step(
            'plan',
            `<wf-choice name="plan" label="Plan">
              <wf-option value="solo">Just me</wf-option>
              <wf-option value="team">My team</wf-option>
            </wf-choice>`,
          ),
        ),
        run: requireAll,
      });
      const { page, form, errors } = site;
      assert.equal(await page.evaluate(() => $('form').valid()), false);
      await form.waitForText(REQUIRED);
      await form.submit();
      assert.equal(await timesShown(form, REQUIRED), 1);
      await form.choose('My team');
      assert.equal(await timesShown(form, REQUIRED), 0);
      await form.submit();
      assert.deepEqual(await posts(site), [{ plan: 'team' }]);
      assert.deepEqual(errors, []);
    });

    test('Submit checks closed steps, but not fields that the page hides', async (t) => {
      const site = await openValidated(t, {
        version,
        body: wizard(
          step('one', `<div style="display: none">${input('plan', 'Plan', 'required')}</div>`) +
            step('two', CITY) +
            step('other', NAME, 'show-if="false"') +
            step('three'),
          { attributes: 'navigation="free"' },
        ),
        run: requireAll,
      });
      const { form } = site;
      await form.click('Step three');
      await form.submit();
      assert.equal(await form.openStep(), 'two');
      assert.equal(await timesShown(form, REQUIRED), 1);
      await form.type('Oslo');
      await form.next();
      await form.submit();
      assert.deepEqual(await posts(site), [{ plan: '', city: 'Oslo' }]);
    });

    test('submitHandler runs once, and only when every step is valid', async (t) => {
      const site = await openValidated(t, {
        version,
        body: wizard(step('one', NAME) + step('two', CITY)),
        run: () => {
          $('form').validate({
            rules: { name: 'required', city: 'required' },
            submitHandler(form) {
              sessionStorage.calls = Number(sessionStorage.calls ?? 0) + 1;
              form.submit();
            },
          });
        },
      });
      const { page, form } = site;
      await form.fill('Name', 'Ada');
      await page.evaluate(() => void $('form').submit());
      await form.waitForStep('two');
      await form.type('Oslo');
      await form.press('Enter');
      assert.deepEqual(await posts(site), [{ name: 'Ada', city: 'Oslo' }]);
      assert.equal(await page.evaluate(() => sessionStorage.calls), '1');
    });
  });
}

test('a validator made late counts from then on, and not once it is destroyed', async (t) => {
  const { page, form } = await openSite(t, {
    head: KIT,
    body: wizard(step('one') + step('two', CITY) + step('three')),
  });
  await form.next();
  await page.addScriptTag({ url: '/node_modules/jquery/dist/jquery.js' });
  await page.evaluate(() => $.getScript('/node_modules/jquery-validation/dist/jquery.validate.js'));
  await page.evaluate(() => void $('form').validate({ rules: { city: 'required' } }));
  await form.next();
  assert.equal(await timesShown(form, REQUIRED), 1);

  await page.evaluate(() => $('form').validate().destroy());
  await form.next();
  assert.equal(await form.openStep(), 'three');
});

test('it gates steps through a jQuery that is no global', async (t) => {
  const { form } = await openSite(t, {
    head: `${jQueryTag()}${VALIDATION}<script>jq = $.noConflict(true)</script>${KIT}`,
    body: wizard(step('one', NAME) + step('two')),
    run: () => {
      Wf.useJQuery(window.jq);
      window.jq('form').validate({ rules: { name: 'required' } });
    },
  });
  await form.next();
  assert.equal(await form.description('Name'), REQUIRED);
});

for (const [ignore, expected] of [
  ['":hidden, .ignore"', ['city']],
  ['":not(:visible)"', ['name', 'city']],
  ['":hidden:not(#plan)"', ['name', 'plan', 'city']],
  ['[]', ['name', 'plan', 'city']],
]) {
  test(`ignore: ${ignore} means in a closed step what it means in the open one`, async (t) => {
    const fields = `${input('name', 'Name', 'class="ignore"')}${input('plan', 'Plan', 'hidden')}`;
    const { page, form } = await openValidated(t, {
      body: wizard(step('one') + step('two', fields + CITY)),
      run: `() => $('form').validate({
        ignore: ${ignore},
        rules: { name: 'required', plan: 'required', city: 'required' },
      })`,
    });
    assert.equal(await page.evaluate(() => $('wf-workflow')[0].validate()), false);
    assert.equal(await form.openStep(), 'two');
    const names = await page.evaluate(() => $('wf-workflow')[0].errors.map(({ name }) => name));
    assert.deepEqual(names, expected);
  });
}

test('a rule on a hidden input in a closed step stops Submit, and opens that step', async (t) => {
  const { form, server } = await openValidated(t, {
    body: wizard(step('one', '<input type="hidden" name="seat">') + step('two')),
    run: () => $('form').validate({ ignore: [], rules: { seat: 'required' } }),
  });
  await form.next();
  await form.submit();
  await form.waitForStep('one');
  assert.equal(await timesShown(form, REQUIRED), 1);
  assert.deepEqual(server.requestsTo('POST /send'), []);
});

test('a rule on a control outside the workflow stops Submit, with one message', async (t) => {
  const site = await openValidated(t, {
    body: wizard(step('one'), { after: CITY }),
    run: requireAll,
  });
  await site.form.submit();
  assert.equal(await timesShown(site.form, REQUIRED), 1);
  await site.form.type('Oslo');
  await site.form.submit();
  assert.deepEqual(await posts(site), [{ city: 'Oslo' }]);
});

test('rules by name apply to a number field, and focus goes to its box', async (t) => {
  const { form } = await openValidated(t, {
    body: wizard(step('one', '<wf-input name="age" type="number" label="Age">') + step('two')),
    run: () => $('form').validate({ rules: { age: { required: true, min: 1000 } } }),
  });
  await form.fill('Age', '999');
  await form.next();
  assert.equal(await form.focused(), 'Age');
  assert.equal(await timesShown(form, 'greater than or equal to 1000'), 1);
  await form.fill('Age', '1,200');
  await form.next();
  assert.equal(await form.openStep(), 'two');
});

test('a wf- field shows HTML messages as text, and its error-message comes first', async (t) => {
  const { form } = await openValidated(t, {
    body: wizard(
      step('one', `${NAME}<wf-input name="city" label="City" error-message="Where?" required>`),
    ),
    run: () =>
      $('form').validate({
        rules: { name: 'required' },
        messages: { name: '<b>Caf&eacute;</b> name, please' },
      }),
  });
  await form.submit();
  assert.equal(await form.description('Name'), 'Café name, please');
  assert.equal(await form.description('City'), 'Where?');
});

test('a rule with an empty message still holds Next', async (t) => {
  const { form } = await openValidated(t, {
    body: wizard(step('one', CITY) + step('two')),
    run: () => $('form').validate({ rules: { city: 'required' }, messages: { city: () => '' } }),
  });
  await form.next();
  assert.equal(await form.openStep(), 'one');
  assert.equal(await form.focused(), 'City');
});

test('a rule that throws holds Next, says to try again and goes to the console', async (t) => {
  const { form, errors } = await openValidated(t, {
    body: wizard(step('one', CITY + NAME) + step('two')),
    run: () => {
      $.validator.addMethod('buggy', () => window.missing.value);
      $('form').validate({ rules: { name: 'buggy', city: 'buggy' } });
    },
  });
  await form.next();
  assert.equal(await form.openStep(), 'one');
  assert.equal(await timesShown(form, 'ry again'), 2);
  assert.match(errors[0], /TypeError/);
});

test("its errorPlacement, highlight and equalTo work beside the kit's own rules", async (t) => {
  const { page, form } = await openValidated(t, {
    body: wizard(
      step('one', input('first', 'Password')) +
        step(
          'two',
          `${input('again', 'Again')}<div id="slot"></div>
          <wf-input name="code" label="Code" valid-if="code == 'x'" minlength="1"></wf-input>`,
        ),
    ),
    run: () =>
      $('form').validate({
        rules: { again: { equalTo: '#first' } },
        errorPlacement: (error) => $('#slot').append(error),
        highlight: (control) => $(control).addClass('is-invalid'),
      }),
  });
  await form.fill('Password', 'secret');
  await form.next();
  await form.fill('Again', 'other');
  await form.fill('Code', 'y');
  await form.submit();
  assert.equal(await page.textContent('#slot'), 'Please enter the same value again.');
  assert.equal(await page.locator('#again.is-invalid').count(), 1);

  // The plugin finds nothing wrong with the code, but the kit does.
  await (await form.control('Code')).focus();
  await form.press('Tab');
  assert.equal(await (await form.control('Code')).getAttribute('aria-invalid'), 'true');
});

test("showErrors() puts a server's message on a wf- field, once, until it is edited", async (t) => {
  const { page, form } = await openValidated(t, {
    body: wizard(step('name', NAME)),
    run: requireAll,
  });
  await form.fill('Name', 'Ada');
  await form.press('Tab');
  await page.evaluate(() => $('form').validate().showErrors({ name: 'Taken.' }));
  await form.waitForText('Taken.');
  assert.equal(await timesShown(form, 'Taken.'), 1);
  await form.fill('Name', 'Bo');
  assert.equal(await timesShown(form, 'Taken.'), 0);
});

test('disable-until-valid follows its rules without showing them', async (t) => {
  const { form } = await openValidated(t, {
    body: wizard(step('one', input('name', 'Name') + CITY), { attributes: 'disable-until-valid' }),
    run: `() => $(${requireAll})`,
  });
  const isHeld = async () => (await form.button('Submit')).getAttribute('aria-disabled');
  await until(isHeld);
  await form.fill('Name', 'Ada');
  assert.equal(await isHeld(), 'true');
  assert.equal(await timesShown(form, REQUIRED), 0);
  await form.fill('City', 'Oslo');
  await until(async () => !(await isHeld()));
});

test('a link cannot skip a step that breaks one of its rules', async (t) => {
  const { form } = await openValidated(t, {
    body: wizard(step('one') + step('two', CITY) + step('three'), { attributes: 'history' }),
    run: () => $(() => $('form').validate({ rules: { city: 'required' } })),
    path: '/?step=three',
  });
  await form.waitForStep('two');
  assert.equal(await timesShown(form, REQUIRED), 0);
});

test("a value that a script mends clears the message, and so does the workflow's reset", async (t) => {
  const { page, form } = await openValidated(t, {
    body: wizard(step('one', NAME + CITY + input('plan', 'Plan'))),
    run: requireAll,
  });
  await form.submit();
  assert.equal(await timesShown(form, REQUIRED), 3);
  await page.evaluate(() => void $('#city').val('Oslo').trigger('change'));
  assert.equal(await timesShown(form, REQUIRED), 2);
  await page.evaluate(() => $('wf-workflow')[0].reset());
  await form.idle();
  assert.equal(await timesShown(form, REQUIRED), 0);
  assert.equal(await page.locator('input.error').count(), 0);
});

test('a form with no workflow is validated as before', async (t) => {
  const { form } = await openValidated(t, {
    body: `<form id="plain">${CITY}<button>Go</button></form>${wizard(step('one'))}`,
    run: () => $('#plain').validate({ rules: { city: 'required' } }),
  });
  await form.click('Go');
  assert.equal(await timesShown(form, REQUIRED), 1);
  assert.match(await form.focused(), /^City/);
});
