import { expect } from '@open-wc/testing';
import { until } from '../../support/element.js';
import { MARKUP, mountFields, record, watchConsole } from '../branching/helpers.js';
import { useDesk } from './desk.js';

describe('options from src', () => {
  const desk = useDesk();
  const logged = watchConsole();
  const mountCities = (attributes = '') =>
    mountFields(`
      <wf-choice name="country" label="Country" options='["France", "Spain"]'></wf-choice>
      <wf-choice name="city" label="City" src="${desk.url}&country={country}" ${attributes}></wf-choice>`);

  async function chooseParis(attributes) {
    const form = await mountCities(attributes);
    await form.choose('France');
    await desk.reply(0, ['Paris', 'Other']);
    await form.choose('Paris');
    return form;
  }

  it('says that it is loading, then offers the list', async () => {
    const form = await mountFields(
      `<wf-choice name="city" label="City" src="${desk.url}"></wf-choice>`,
    );
    expect(form.visibleText()).to.contain('Loading…');
    expect(form.find('wf-choice').matches(':state(busy)')).to.equal(true);
    await desk.reply(0, [{ value: 75, label: 'Paris' }]);
    await form.choose('Paris');
    expect(form.visibleText()).not.to.contain('Loading…');
    expect(form.find('wf-choice').matches(':state(busy)')).to.equal(false);
    expect(form.data()).to.eql(['city=75']);
  });

  it('fetches once for all the choices that share a URL, later ones too', async () => {
    const choice = (name) =>
      `<wf-choice name="${name}" label="${name}" src="${desk.url}"></wf-choice>`;
    const form = await mountFields(choice('from') + choice('to'));
    await desk.reply(0, ['Paris']);
    await form.choose('Paris', { nth: 1 });
    form.find('wf-step').insertAdjacentHTML('beforeend', choice('via'));
    await form.choose('Paris', { nth: 2 });
    expect(form.data()).to.eql(['to=Paris', 'via=Paris']);
    expect(await desk.requests()).to.have.length(1);
  });

  it('waits for the answer that it names, and asks once for each value of it', async () => {
    const form = await chooseParis();
    await form.choose('Spain');
    await desk.reply(1, ['Madrid']);
    await form.waitForText('Madrid');
    await form.choose('France');
    await form.waitForText('Paris');
    expect(await desk.queries()).to.eql(['country=France', 'country=Spain']);
  });

  it('never lets a slow old reply replace a newer one', async () => {
    const form = await mountCities();
    await form.choose('France');
    await desk.received(0);
    await form.choose('Spain');
    await desk.reply(1, ['Madrid']);
    await form.choose('Madrid');
    // This choice shares the old request, and so shows when its reply has been read.
    form
      .find('wf-step')
      .insertAdjacentHTML(
        'beforeend',
        `<wf-choice name="other" src="${desk.url}&country=France"></wf-choice>`,
      );
    await desk.reply(0, ['Paris']);
    await form.waitForText('Paris');
    expect(form.find('wf-choice[name=city]').textContent).to.equal('Madrid');
    expect(form.workflow.value.city).to.equal('Madrid');
  });

  it('drops a chosen value that is no longer offered, and tells listeners', async () => {
    const form = await chooseParis();
    const city = form.find('wf-choice[name=city]');
    const changes = record(city, 'change');
    await form.choose('Spain');
    expect(form.data()).to.eql(['country=Spain']);
    await desk.reply(1, ['Madrid']);
    await form.waitForText('Madrid');
    expect(city.value).to.equal(null);
    expect(form.workflow.value).to.eql({ country: 'Spain', city: null });
    expect(changes).to.have.length(1);
  });

  it('keeps a chosen value that the next list offers too', async () => {
    const form = await chooseParis();
    await form.choose('Other');
    await form.choose('Spain');
    await desk.reply(1, ['Madrid', 'Other']);
    await form.waitForText('Madrid');
    expect(form.data()).to.eql(['country=Spain', 'city=Other']);
  });

  it('keeps those of several chosen values that are still offered', async () => {
    const form = await chooseParis('multiple');
    await form.choose('Other');
    await form.choose('Spain');
    await desk.reply(1, ['Madrid', 'Other']);
    await form.waitForText('Madrid');
    expect(form.workflow.value.city).to.eql(['Other']);
  });

  it('has no value once the answer that it follows is cleared', async () => {
    const form = await chooseParis();
    form.workflow.value = { country: null };
    await until(() => !form.hasField('Paris'));
    expect(form.data()).to.eql([]);
    expect(form.find('wf-choice[name=city]').value).to.equal(null);
  });

  it('forgets the city on reset', async () => {
    const form = await chooseParis();
    form.workflow.reset();
    await form.choose('France');
    await form.waitForText('Paris');
    expect(form.data()).to.eql(['country=France']);
  });

  it('drops the value of a select too', async () => {
    const form = await mountCities('appearance="select" required');
    await form.choose('France');
    await desk.reply(0, ['Paris']);
    await until(() => form.control('City').length === 2);
    await form.select('City', 'Paris');
    expect(form.data()).to.eql(['country=France', 'city=Paris']);
    await form.choose('Spain');
    await desk.reply(1, ['Madrid']);
    await until(() => form.control('City').textContent.includes('Madrid'));
    await form.next();
    expect(form.errors()).to.eql([['city', 'Choose an option.']]);
  });

  for (const appearance of ['list', 'select']) {
    it(`keeps a choice's value until its options arrive, as a ${appearance}`, async () => {
      const form = await mountFields(
        `<wf-choice name="city" label="City" appearance="${appearance}" src="${desk.url}"></wf-choice>`,
      );
      const city = form.find('wf-choice');
      city.value = 'Lyon';
      expect(city.value).to.equal('Lyon');
      await desk.reply(0, ['Paris', 'Lyon']);
      await until(() => form.data().includes('city=Lyon'));
      expect(form.workflow.value).to.eql({ city: 'Lyon' });
    });

    it(`takes a country and its city in one value, as a ${appearance}`, async () => {
      const form = await mountCities(`appearance="${appearance}"`);
      form.workflow.value = { country: 'France', city: 'Lyon' };
      await desk.reply(0, ['Paris', 'Lyon']);
      await until(() => form.workflow.value.city === 'Lyon');
      form.workflow.value = { country: 'Spain', city: 'Vigo' };
      await desk.reply(1, ['Madrid', 'Vigo']);
      await until(() => form.workflow.value.city === 'Vigo');
      expect(form.data()).to.eql(['country=Spain', 'city=Vigo']);
    });
  }

  it('makes Next wait for the options, and then asks for a required one', async () => {
    const form = await mountCities('required');
    await form.choose('France');
    await form.click('Next');
    expect(form.isBusy()).to.equal(true);
    await desk.reply(0, ['Paris']);
    await form.idle();
    expect(form.openStep()).to.equal('first');
    expect(form.errors()).to.eql([['city', 'Choose an option.']]);
  });

  for (const [fault, text, status] of [
    ['a server error', '["Paris"]', 500],
    ['a page of HTML', '<!doctype html><h1>Sign in</h1>', 200],
    ['JSON that is no list', '{"cities":["Paris"]}', 200],
  ]) {
    it(`offers to try again after ${fault}`, async () => {
      const form = await mountCities();
      await form.choose('France');
      await desk.replyText(0, text, status);
      await form.waitForText('The options could not be loaded.');
      expect(logged.warnings.join()).to.contain('<wf-choice name="city">');
      await form.click('Try again');
      expect(form.find('wf-choice[name=city]').matches(':focus-within')).to.equal(true);
      await desk.reply(1, ['Paris']);
      await form.choose('Paris');
      expect(form.visibleText()).not.to.contain('could not be loaded');
    });
  }

  it('does not let a required choice through when its options have failed', async () => {
    const form = await mountCities('required');
    await form.choose('France');
    await desk.reply(0, null, 503);
    await form.waitForText('Try again');
    await form.next();
    expect(form.openStep()).to.equal('first');
  });

  it('gives up after the timeout', async () => {
    const form = await mountFields(
      `<wf-choice name="city" src="${desk.url}"></wf-choice>`,
      'timeout="50"',
    );
    await form.waitForText('The options could not be loaded.');
    expect(form.buttons()).to.contain('Try again');
  });

  it('takes a timeout of Infinity for no limit', async () => {
    const form = await mountFields(
      `<wf-choice name="city" src="${desk.url}"></wf-choice>`,
      'timeout="Infinity"',
    );
    await desk.reply(0, ['Paris']);
    await form.choose('Paris');
    expect(form.data()).to.eql(['city=Paris']);
  });

  it('says so when the list is empty', async () => {
    const form = await mountCities();
    await form.choose('France');
    await desk.reply(0, []);
    await form.waitForText('There are no options.');
  });

  it('refuses a reply of over 5 MB, and names the limit', async () => {
    const form = await mountCities();
    await form.choose('France');
    await desk.reply(0, ['x'.repeat(5_000_000)]);
    await form.waitForText('The options could not be loaded.');
    expect(logged.warnings.join()).to.contain('5 MB');
  });

  it('encodes the answer in the URL', async () => {
    const form = await mountFields(`
      <wf-input name="town" label="Town"></wf-input>
      <wf-choice name="street" src="${desk.url}&town={town}&limit=5"></wf-choice>`);
    form.workflow.value = { town: 'a&b=c#d/é +?%{town}' };
    expect((await desk.received(0)).query).to.equal(
      'town=a%26b%3Dc%23d%2F%C3%A9%20%2B%3F%25%7Btown%7D&limit=5',
    );
  });

  it('follows a src that is changed or removed', async () => {
    const form = await mountFields(`<wf-choice name="city" src="${desk.url}"></wf-choice>`);
    await desk.reply(0, ['Paris']);
    await form.choose('Paris');
    form.find('wf-choice').src = `${desk.url}&page=2`;
    await desk.reply(1, ['Lyon']);
    await form.choose('Lyon');
    form.find('wf-choice').removeAttribute('src');
    await until(() => !form.hasField('Lyon'));
    expect(form.data()).to.eql([]);
  });

  it('clears a whole chain when its first answer changes', async () => {
    const form = await chooseParis();
    form
      .find('wf-step')
      .insertAdjacentHTML(
        'beforeend',
        `<wf-choice name="street" src="${desk.url}&city={city}"></wf-choice>`,
      );
    await desk.reply(1, ['Rivoli']);
    await form.choose('Rivoli');
    await form.choose('Spain');
    await desk.reply(2, ['Madrid']);
    await form.waitForText('Madrid');
    expect(form.workflow.value).to.eql({ country: 'Spain', city: null, street: null });
  });

  it('holds a value for the end of a chain until its own options arrive', async () => {
    const form = await mountCities();
    form
      .find('wf-step')
      .insertAdjacentHTML(
        'beforeend',
        `<wf-choice name="street" src="${desk.url}&city={city}"></wf-choice>`,
      );
    form.workflow.value = { country: 'France', city: 'Paris', street: 'Rivoli' };
    await desk.reply(0, ['Paris']);
    await desk.reply(1, ['Rivoli']);
    await form.waitForText('Rivoli');
    expect(form.data()).to.eql(['country=France', 'city=Paris', 'street=Rivoli']);
  });

  it('does not hold up Next while it is off the path', async () => {
    const form = await mountFields(
      `<wf-choice name="city" src="${desk.url}" show-if="false" required></wf-choice>`,
    );
    await form.next();
    expect(form.openStep()).to.equal('last');
  });

  it('shows markup in a label as text', async () => {
    const form = await mountCities();
    await form.choose('France');
    await desk.reply(0, [MARKUP]);
    await form.waitForText(MARKUP);
    expect(form.find('img, b')).to.equal(null);
  });

  it("follows its own row's answer in a repeat, also after a row is removed", async () => {
    const form = await mountFields(`
      <wf-repeat name="stops" label="Stop"><template>
        <wf-choice name="country" options='["France", "Spain"]'></wf-choice>
        <wf-choice name="city" src="${desk.url}&country={country}"></wf-choice>
      </template></wf-repeat>`);
    await form.choose('France');
    await desk.reply(0, ['Paris']);
    await form.choose('Paris');
    await form.click('Add another');
    await form.choose('Spain', { nth: 1 });
    await desk.reply(1, ['Madrid']);
    await form.choose('Madrid');
    await form.click('Remove Stop 1');
    expect(form.data()).to.eql(['stops[0][country]=Spain', 'stops[0][city]=Madrid']);
  });
});
