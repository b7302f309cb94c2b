/* global $ */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { recipe } from '../support/recipe.js';
import {
  heldRoute,
  input,
  jQueryTag,
  json,
  KIT,
  openSite,
  openValidated,
  posts,
  script,
  step,
  timesShown,
  VALIDATION,
  VERSIONS,
  wizard,
} from './jquery-page.js';

const FIELDS = {
  'a bare control': input('user', 'User'),
  'a wf-input': '<wf-input name="user" label="User"></wf-input>',
};
const withRemote = () => $('form').validate({ rules: { user: { remote: '/free' } } });
const isFree = ({ query }) => json(query.user !== 'admin' || 'That name is taken.');
const twoSteps = (content, attributes) =>
  wizard(step('one', content) + step('two'), { attributes });

for (const version of Object.keys(VERSIONS)) {
  describe(`jQuery Validation's remote on jQuery ${version}`, () => {
    for (const [kind, field] of Object.entries(FIELDS)) {
      test(`Next waits for it on ${kind}, and a refusal shows once`, async (t) => {
        const free = heldRoute();
        const site = await openValidated(t, {
          version,
          body: twoSteps(field),
          routes: { '/free': free },
          run: withRemote,
        });
        const { form, server, errors } = site;
        await form.fill('User', 'admin');
        await form.click('Next');
        await server.received('/free');
        assert.ok(await form.isBusy());
        free.answer(json('That name is taken.'));
        await form.idle();
        assert.equal(await form.openStep(), 'one');
        assert.equal(await timesShown(form, 'That name is taken.'), 1);
        await form.next();
        assert.equal(await timesShown(form, 'That name is taken.'), 1);
        assert.equal(server.requestsTo('/free').length, 1);

        await form.type('2');
        await form.click('Next');
        await server.received('/free', 1);
        free.answer(true);
        await form.waitForStep('two');
        await form.submit();
        assert.deepEqual(await posts(site), [{ user: 'admin2' }]);
        assert.equal(server.requestsTo('/free').length, 2);
        assert.deepEqual(errors, []);
      });
    }

    test('a request that fails says to try again, and the next press does', async (t) => {
      let isUp = false;
      const site = await openValidated(t, {
        version,
        body: twoSteps(FIELDS['a bare control']),
        routes: { '/free': () => isUp || new Response('Oops', { status: 500 }) },
        run: withRemote,
      });
      const { form } = site;
      await form.fill('User', 'ada');
      await form.next();
      assert.equal(await form.openStep(), 'one');
      assert.equal(await timesShown(form, 'ry again'), 1);
      isUp = true;
      await form.next();
      await form.submit();
      assert.deepEqual(await posts(site), [{ user: 'ada' }]);
    });
  });
}

test('five presses of Enter make one request and one move', async (t) => {
  const free = heldRoute();
  const { form, server } = await openValidated(t, {
    body: wizard(step('one', FIELDS['a wf-input']) + step('two') + step('three')),
    routes: { '/free': free },
    run: withRemote,
  });
  await form.fill('User', 'ada');
  for (let presses = 0; presses < 5; presses++) await form.press('Enter');
  await server.received('/free');
  free.answer(true);
  await form.waitForStep('two');
  assert.equal(server.requestsTo('/free').length, 1);
});

test('a request that hangs times out, and the next press asks anew', async (t) => {
  const hung = heldRoute();
  let isUp = false;
  const { form } = await openValidated(t, {
    body: twoSteps(FIELDS['a wf-input'], 'timeout="1000"'),
    routes: { '/free': () => isUp || hung() },
    run: withRemote,
  });
  await form.fill('User', 'ada');
  await form.next();
  assert.equal(await timesShown(form, 'ry again'), 1);
  isUp = true;
  await form.next();
  assert.equal(await form.openStep(), 'two');
});

test("a failed request for a field that is then skipped doesn't hold up Submit", async (t) => {
  const site = await openValidated(t, {
    body: wizard(step('one', FIELDS['a bare control'], 'optional') + step('two')),
    routes: { '/free': new Response('Oops', { status: 500 }) },
    run: withRemote,
  });
  await site.form.fill('User', 'ada');
  await site.form.next();
  await site.page.evaluate(() => void $('wf-step').first().prop('disabled', true));
  await site.form.waitForStep('two');
  await site.form.submit();
  assert.deepEqual(await posts(site), [{}]);
});

test('Submit asks about a value that a script has put in a closed step', async (t) => {
  const { page, form, server } = await openValidated(t, {
    body: twoSteps(FIELDS['a bare control']),
    routes: { '/free': isFree },
    run: withRemote,
  });
  await form.next();
  await page.evaluate(() => void $('#user').val('admin'));
  await form.submit();
  assert.equal(await form.openStep(), 'one');
  assert.equal(await timesShown(form, 'That name is taken.'), 1);
  assert.deepEqual(server.requestsTo('POST /send'), []);
});

test('a refusal shows on a wf- field on leaving it, with no Next', async (t) => {
  const { form } = await openValidated(t, {
    body: twoSteps(FIELDS['a wf-input']),
    routes: { '/free': isFree },
    run: withRemote,
  });
  await form.fill('User', 'admin');
  await form.press('Tab');
  await form.waitForText('That name is taken.');
  assert.equal(await form.description('User'), 'That name is taken.');
});

test('with onkeyup off, typing asks the server nothing', async (t) => {
  const { form, server } = await openValidated(t, {
    body: twoSteps(FIELDS['a wf-input'], 'disable-until-valid'),
    routes: { '/free': isFree },
    run: () => $('form').validate({ onkeyup: false, rules: { user: { remote: '/free' } } }),
  });
  await form.fill('User', 'ada');
  await form.next();
  await form.back();
  await form.fill('User', 'grace');
  await form.next();
  assert.deepEqual(
    server.requestsTo('/free').map(({ query }) => query.user),
    ['ada', 'grace'],
  );
});

test('a refusal is asked again once a field that is sent along has changed', async (t) => {
  const { form } = await openValidated(t, {
    body: twoSteps(FIELDS['a bare control'] + input('team', 'Team')),
    routes: { '/free': ({ query }) => json(query.team === 'red' || 'Not in that team.') },
    run: () =>
      $('form').validate({
        rules: { user: { remote: { url: '/free', data: { team: () => $('#team').val() } } } },
      }),
  });
  await form.fill('User', 'ada');
  await form.next();
  assert.equal(await timesShown(form, 'Not in that team.'), 1);
  await form.fill('Team', 'red');
  await form.next();
  assert.equal(await form.openStep(), 'two');
});

test('a remote rule outside the workflow is awaited, and the form is sent once', async (t) => {
  const site = await openValidated(t, {
    body: wizard(step('one'), { after: input('user', 'User', 'value="ada"') }),
    routes: { '/free': isFree },
    run: withRemote,
  });
  await site.form.submit();
  assert.deepEqual(await posts(site), [{ user: 'ada' }]);
  assert.equal(site.server.requestsTo('/free').length, 1);
});

for (const version of [1.12, 3, 4]) {
  test(`ASP.NET's data-val rules gate each step on jQuery ${version}`, async (t) => {
    const message = (name) =>
      `<span class="field-validation-valid" data-valmsg-for="${name}" data-valmsg-replace="true"></span>`;
    const site = await openSite(t, {
      head: KIT,
      body:
        wizard(
          step(
            'one',
            input(
              'Model.User',
              'User',
              `data-val="true" data-val-required="Give a user name." data-val-remote="Taken."
              data-val-remote-url="/free" data-val-remote-additionalfields="*.User"`,
            ) + message('Model.User'),
          ) +
            step(
              'two',
              `<wf-input>
                ${input('Model.Zip', 'Zip', 'data-val="true" data-val-regex="Five digits." data-val-regex-pattern="\\d{5}"')}
                ${message('Model.Zip')}
              </wf-input>
              <label>Terms <input type="checkbox" name="Model.Terms" value="true" data-val="true"
                data-val-required="The Terms field is required."></label>
              <input type="hidden" name="Model.Terms" value="false">`,
            ),
        ) +
        jQueryTag(version) +
        (version === 4 ? `<script>${recipe('jQuery 4', 0, 'jquery')}</script>` : '') +
        VALIDATION +
        script('jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js'),
      routes: { '/free': ({ query }) => query['Model.User'] !== 'admin' },
    });
    const { page, form, errors } = site;
    await page.waitForFunction(() => $('form').data('validator'));
    await form.next();
    assert.equal(await timesShown(form, 'Give a user name.'), 1);
    assert.equal(await page.textContent('.field-validation-error'), 'Give a user name.');

    await form.fill('User', 'admin');
    await form.next();
    assert.equal(await timesShown(form, 'Taken.'), 1);
    await form.fill('User', 'ada');
    await form.next();

    await form.fill('Zip', '12');
    await form.submit();
    assert.equal(await timesShown(form, 'Five digits.'), 1);
    await form.fill('Zip', '12345');
    await form.submit();
    assert.deepEqual(await posts(site), [
      { 'Model.User': 'ada', 'Model.Zip': '12345', 'Model.Terms': 'false' },
    ]);
    assert.deepEqual(errors, []);
  });
}
