/* global $, jQuery, jq */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { until, variantsOf } from '../support/page.js';
import {
  heldRoute,
  input,
  jQueryTag,
  json,
  KIT,
  openSite,
  posts,
  script,
  step,
  style,
  VERSIONS,
  wizard,
} from './jquery-page.js';

const PLAN = `
  <wf-choice name="plan" label="Plan">
    <wf-option value="solo">Just me</wf-option>
    <wf-option value="team">My team</wf-option>
  </wf-choice>`;
const NAME = '<wf-input name="name" label="Name" required></wf-input>';
const NICKNAME = `<wf-input name="nick" label="Nickname" show-if="name == 'Ada'"></wf-input>`;
const TWO_STEPS = wizard(
  step('one', NAME + NICKNAME) + step('two', input('city', 'City', 'required')),
);

for (const version of variantsOf(Object.keys(VERSIONS))) {
  const open = (t, options) => openSite(t, { head: jQueryTag(version) + KIT, ...options });

  describe(`jQuery ${version}`, () => {
    test('serialize() matches FormData, with closed steps and without other branches', async (t) => {
      const { page, form } = await open(t, {
        body: wizard(
          step('one', `${NAME}${PLAN}<wf-input name="age" type="number" label="Age"></wf-input>`) +
            step('team', input('seats', 'Seats', 'value="5"'), `show-if="plan == 'team'"`) +
            step(
              'extras',
              `<wf-choice name="tags[]" label="Tags" multiple>
                <wf-option value="a" checked>A</wf-option>
                <wf-option value="b" checked>B</wf-option>
              </wf-choice>
              <wf-repeat name="guests" label="Guest">
                <template><wf-input name="who" label="Who" value="Bo"></wf-input></template>
              </wf-repeat>`,
            ),
        ),
      });
      await form.fill('Name', 'Ada & Zoë');
      await form.choose('Just me');
      await form.fill('Age', '1,234.5');
      await form.next();

      const [serialized, native] = await page.evaluate(() => [
        [...new URLSearchParams($('form').serialize())],
        [...new FormData(document.forms[0])],
      ]);
      assert.deepEqual(serialized, [
        ['name', 'Ada & Zoë'],
        ['plan', 'solo'],
        ['age', '1234.5'],
        ['tags[]', 'a'],
        ['tags[]', 'b'],
        ['guests[0][who]', 'Bo'],
      ]);
      assert.deepEqual(serialized, native);
    });

    test('a silent .val() is seen by checks, conditions and the submission', async (t) => {
      const site = await open(t, {
        body: wizard(step('one', NAME) + step('ada', 'Hello', `show-if="name == 'Ada'"`)),
      });
      await site.page.evaluate(() => void $('input[name=name]').val('Ada'));
      await site.page.evaluate(() => $('wf-workflow')[0].next());
      await site.form.waitForStep('ada');
      await site.form.submit();
      assert.deepEqual(await posts(site), [{ name: 'Ada' }]);
    });

    test('.val() reads and sets a field by its name, though the host matches too', async (t) => {
      const { page, form } = await open(t, { body: wizard(step('one', NAME + PLAN)) });
      await page.evaluate(() => {
        $('[name=name]').val('Ada');
        $('input[name=plan]').val(['team']);
      });
      assert.equal(await form.value('Name'), 'Ada');
      assert.equal(await form.value('My team'), true);
      await form.choose('Just me');
      assert.deepEqual(
        await page.evaluate(() => [$('[name=name]').val(), $('[name=plan]').val()]),
        ['Ada', 'solo'],
      );
    });

    test(".trigger('change') updates conditions at once, even if a handler stops it", async (t) => {
      const { page, form } = await open(t, { body: TWO_STEPS });
      const heard = await page.evaluate(() => {
        const changes = [];
        $(document).on('wf-change', ({ detail }) => changes.push(detail));
        $('input[name=name]')
          .on('change', () => false)
          .val('Ada')
          .trigger('change');
        return { changes, serialized: $('form').serialize() };
      });
      assert.deepEqual(heard, {
        changes: [{ name: 'name', value: 'Ada' }],
        serialized: 'name=Ada&nick=&city=',
      });
      assert.ok(await form.hasField('Nickname'));
    });

    test(".trigger('change') on a wf- field, as [name=…] finds it, updates conditions", async (t) => {
      const { page, form } = await open(t, { body: TWO_STEPS });
      await page.evaluate(() => void $('wf-input[name=name]').val('Ada').trigger('change'));
      assert.ok(await form.hasField('Nickname'));
    });

    test(".on('wf-…') gets the detail, and return false cancels a move", async (t) => {
      const { page, form } = await open(t, {
        body: TWO_STEPS,
        run: () => {
          window.moves = [];
          $(document)
            .on('wf-step-change', 'wf-workflow', ({ detail }) => window.moves.push(detail.to))
            .on('wf-before-step', ({ detail }) => detail.reason !== 'back');
        },
      });
      await form.fill('Name', 'Bo');
      await form.next();
      await form.back();
      assert.equal(await form.openStep(), 'two');
      assert.deepEqual(await page.evaluate(() => window.moves), ['two']);
    });

    test('.submit() opens the first failing step, and runs handlers once all is valid', async (t) => {
      const site = await open(t, {
        body: TWO_STEPS,
        run: () => {
          $('form').on('submit', () => {
            sessionStorage.submits = Number(sessionStorage.submits ?? 0) + 1;
          });
        },
      });
      const { page, form } = site;
      await form.fill('Name', 'Bo');
      await page.evaluate(() => void $('form').submit());
      await form.waitForStep('two');
      assert.equal(await form.focused(), 'City');

      await form.fill('City', 'Oslo');
      await page.evaluate(() => void $('form').trigger('submit'));
      assert.deepEqual(await posts(site), [{ name: 'Bo', city: 'Oslo' }]);
      assert.equal(await page.evaluate(() => sessionStorage.submits), '1');
    });

    test('a submit handler that unbinds itself and submits again sends the form', async (t) => {
      const site = await open(t, {
        body: wizard(step('one', NAME)),
        run: () => {
          $('form').on('submit', function (event) {
            event.preventDefault();
            $(this).append('<input type="hidden" name="token" value="t">').off('submit').submit();
          });
        },
      });
      await site.form.fill('Name', 'Bo');
      await site.form.submit();
      assert.deepEqual(await posts(site), [{ name: 'Bo', token: 't' }]);
    });

    test('.submit() on a form with no workflow is left alone', async (t) => {
      const site = await open(t, {
        body: `${TWO_STEPS}<form id="other" action="/send" method="post"><input name="q" required></form>`,
      });
      await site.page.evaluate(() => void $('#other').submit());
      assert.deepEqual(await posts(site), [{ q: '' }]);
    });

    test('a Deferred holds Next until it settles, and its rejection shows', async (t) => {
      const { page, form } = await open(t, {
        body: wizard(step('one') + step('two')),
        run: () => {
          $('wf-step').on('wf-validate', ({ detail }) => {
            detail.waitUntil((window.deferred = $.Deferred()).promise());
          });
        },
      });
      await form.click('Next');
      assert.ok(await form.isBusy());
      await page.evaluate(() => void window.deferred.reject('Not today.'));
      await form.waitForText('Not today.');
      assert.equal(await form.openStep(), 'one');

      await form.click('Next');
      await page.evaluate(() => void window.deferred.resolve());
      await form.waitForStep('two');
    });

    test("$.ajax is a check, and a refusal's errors find their fields", async (t) => {
      const { form } = await open(t, {
        body: wizard(step('one', NAME) + step('two')),
        routes: {
          'POST /check': ({ body }) =>
            body.name === 'Ada' ? json({ errors: { name: ['Taken.'] } }, 422) : { ok: true },
        },
        run: () => {
          $('wf-step').on('wf-validate', ({ detail }) => {
            detail.waitUntil($.post('/check', $('form').serialize()));
          });
        },
      });
      await form.fill('Name', 'Ada');
      await form.next();
      assert.equal(await form.description('Name'), 'Taken.');
      await form.fill('Name', 'Bo');
      await form.next();
      assert.equal(await form.openStep(), 'two');
    });

    test('a step added with .append() can be opened in the same tick', async (t) => {
      const site = await open(t, { body: wizard(step('one')) });
      const arrived = await site.page.evaluate(
        (markup) => $('wf-workflow').append(markup)[0].goTo('late'),
        step('late', NAME),
      );
      assert.equal(arrived, true);
      await site.form.fill('Name', 'Bo');
      await site.form.submit();
      assert.deepEqual(await posts(site), [{ name: 'Bo' }]);
    });

    test('steps and fields fetched with .load() are checked and sent', async (t) => {
      const site = await open(t, {
        body: wizard(`${step('one', '<div id="fields"></div>')}<div id="steps"></div>`),
        routes: {
          '/fields': NAME,
          '/steps': `<h1>Other</h1><div id="wanted">${step('two', PLAN)}</div>`,
        },
        run: () => {
          $('#fields').load('/fields');
          $('#steps').load('/steps #wanted');
        },
      });
      const { form } = site;
      await form.waitForText('Name');
      await form.waitForText('Step two');
      await form.next();
      assert.equal(await form.focused(), 'Name');
      await form.fill('Name', 'Bo');
      await form.next();
      await form.choose('My team');
      await form.submit();
      assert.deepEqual(await posts(site), [{ name: 'Bo', plan: 'team' }]);
    });

    for (const [order, head, tail = ''] of [
      ['loaded after the kit', KIT + jQueryTag(version) + '<script>jq = $</script>'],
      ['loaded at the end of the page', KIT, jQueryTag(version) + '<script>jq = $</script>'],
      ['with the kit at the end', jQueryTag(version), `${KIT}<script>jq = $</script>`],
      ['after noConflict()', `${jQueryTag(version)}<script>jq = $.noConflict()</script>${KIT}`],
      [
        'after noConflict(true) at the end of the page',
        KIT,
        `${jQueryTag(version)}<script>jq = $.noConflict(true)</script>`,
      ],
      [
        'after noConflict(true) and useJQuery()',
        `${jQueryTag(version)}${KIT}<script>Wf.useJQuery(jq = $.noConflict(true))</script>`,
      ],
    ]) {
      test(`${order}, its change is heard and its submit is gated`, async (t) => {
        const { page, form, errors } = await openSite(t, { head, body: TWO_STEPS + tail });
        await page.evaluate(() => void jq('input[name=name]').val('Ada').trigger('change'));
        assert.ok(await form.hasField('Nickname'));
        await page.evaluate(() => void jq('form').submit());
        await form.waitForStep('two');
        assert.deepEqual(errors, []);
      });
    }
  });
}

test('useJQuery() refuses what is not jQuery', async (t) => {
  const { page } = await openSite(t, { body: TWO_STEPS });
  await assert.rejects(
    page.evaluate(() => Wf.useJQuery(jQuery('form'))),
    /needs the jQuery function/,
  );
});

test('the slim build, which has no ajax, is heard too', async (t) => {
  const { page, form, errors } = await openSite(t, {
    head: `${script('jquery/dist/jquery.slim.js')}${KIT}`,
    body: TWO_STEPS,
  });
  await page.evaluate(() => void $('input[name=name]').val('Ada').trigger('change'));
  assert.ok(await form.hasField('Nickname'));
  assert.deepEqual(errors, []);
});

test('a $.ajax check that loses the connection says to try again', async (t) => {
  const { form } = await openSite(t, {
    body: wizard(step('one') + step('two')),
    routes: { '/check': (request, response) => void response.destroy() },
    run: () => $('wf-step').on('wf-validate', ({ detail }) => detail.waitUntil($.get('/check'))),
  });
  await form.next();
  assert.match(await form.visibleText(), /try again/i);
  assert.equal(await form.openStep(), 'one');
});

test('a workflow in a Bootstrap modal keeps its place when the modal closes', async (t) => {
  const check = heldRoute();
  const site = await openSite(t, {
    head:
      style('bootstrap/dist/css/bootstrap.css') +
      jQueryTag() +
      script('bootstrap/dist/js/bootstrap.bundle.js') +
      KIT,
    body: `
      <button onclick="$('.modal').modal('show')">Open</button>
      <div class="modal" tabindex="-1"><div class="modal-dialog modal-lg"><div class="modal-content p-3">
        ${wizard(
          step('one', '<wf-input name="name" label="Name" remote="/check"></wf-input>') +
            step('two', input('city', 'City', 'required')),
          { attributes: 'layout="horizontal"' },
        )}
      </div></div></div>`,
    routes: { '/check': check },
  });
  const { form, server, errors } = site;
  await form.click('Open');
  await form.fill('Name', 'Bo');
  assert.ok((await form.buttons()).some((name) => name.includes('Step two')));
  await form.press('Enter');
  await server.received('/check');
  check.answer(true);
  await form.waitForStep('two');
  await form.press('Tab');
  assert.equal(await form.focused(), 'City');
  await form.type('Oslo');

  await form.press('Escape');
  await until(async () => !(await form.hasField('City')));
  await form.click('Open');
  await form.waitForStep('two');
  await form.submit();
  assert.deepEqual(await posts(site), [{ name: 'Bo', city: 'Oslo' }]);
  assert.deepEqual(errors, []);
});

test('a WebForms postback reopens its step, and the search box in the form gets through', async (t) => {
  const page = ({ body: posted }) => `<!doctype html><title>Order</title>${jQueryTag()}${KIT}
    <form id="aspnetForm" method="post" action="/order.aspx">
      <input type="hidden" name="__VIEWSTATE" value="state">
      <input type="hidden" name="__EVENTTARGET">
      ${input('ctl00$Query', 'Find')}
      <input type="submit" name="ctl00$Search" value="Search" formnovalidate>
      <wf-workflow current="${posted.__EVENTTARGET ? 'two' : 'one'}">
        ${step('one', input('ctl00$Main$Name', 'Name', `required value="${posted.ctl00$Main$Name ?? ''}"`))}
        ${step(
          'two',
          `<label>Gift <input type="checkbox" name="ctl00$Main$Gift"
            ${posted.ctl00$Main$Gift ? 'checked' : ''}
            onclick="form.__EVENTTARGET.value = name; form.submit()"></label>
          <wf-group show-if="ctl00$Main$Gift">${input('ctl00$Main$Note', 'Note', 'required')}</wf-group>`,
        )}
      </wf-workflow>
    </form>
    ${posted.__EVENTTARGET ? 'Posted back' : ''}`;
  const { form, errors } = await openSite(t, {
    path: '/order.aspx',
    routes: {
      '/order.aspx': (request) =>
        request.body.ctl00$Search ? `Results for ${request.body.ctl00$Query}` : page(request),
    },
  });
  await form.fill('Name', 'Bo');
  await form.next();
  await form.choose('Gift');
  await form.waitForText('Posted back');
  await form.waitForStep('two');
  assert.ok(await form.hasField('Note'));

  await form.fill('Find', 'socks');
  await form.click('Search');
  await form.waitForText('Results for socks');
  assert.deepEqual(errors, []);
});
