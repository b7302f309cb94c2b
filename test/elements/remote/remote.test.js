import { expect } from '@open-wc/testing';
import { MARKUP, mountFields, watchConsole } from '../branching/helpers.js';
import { useDesk } from '../options/desk.js';

const REFUSED = 'Check this answer.';
const RETRY = 'Something went wrong. Try again.';

describe('remote', () => {
  const desk = useDesk();
  watchConsole();
  const mountUser = (attributes = 'value="ada"', workflowAttributes = '') =>
    mountFields(
      `<wf-input name="user" label="User" remote="${desk.url}" ${attributes}></wf-input>`,
      workflowAttributes,
    );

  it('asks by GET at Next, is busy meanwhile, and moves on at true', async () => {
    const form = await mountUser('');
    await form.fill('User', 'ada');
    await form.click('Next');
    await desk.received(0);
    expect(form.isBusy()).to.equal(true);
    expect(form.find('wf-input').matches(':state(busy)')).to.equal(true);
    await desk.reply(0, true);
    await form.waitForStep('last');
    await form.submit();
    expect(form.sent).to.eql([['user=ada']]);
    expect(await desk.requests()).to.eql([{ method: 'GET', query: 'user=ada' }]);
  });

  for (const [reply, text, status, message] of [
    ['false', 'false', 200, REFUSED],
    ['a message', '"That name is taken."', 200, 'That name is taken.'],
    ['a message with markup', JSON.stringify(MARKUP), 200, MARKUP],
    ['null', 'null', 200, REFUSED],
    ['an empty object', '{}', 200, REFUSED],
    ['an empty body', '', 200, RETRY],
    ['a login page', '<!doctype html><h1>Sign in</h1>', 200, RETRY],
    ['a server error', 'true', 500, RETRY],
    ['a 422 with errors', '{"errors":{"user":["Reserved."]}}', 422, 'Reserved.'],
  ]) {
    it(`stays and says why at ${reply}`, async () => {
      const form = await mountUser();
      await form.click('Next');
      await desk.replyText(0, text, status);
      await form.idle();
      expect(form.openStep()).to.equal('first');
      expect(form.description('User')).to.contain(message);
    });
  }

  it('words false with error-message', async () => {
    const form = await mountUser('value="ada" error-message="Pick another."');
    await form.click('Next');
    await desk.reply(0, false);
    await form.idle();
    expect(form.errors()).to.eql([['user', 'Pick another.']]);
  });

  it("encodes the name and the answer, and keeps the URL's own query", async () => {
    const form = await mountFields(
      `<wf-input name="user[id]" remote="${desk.url}&site=1"></wf-input>`,
    );
    form.workflow.value = { user: { id: 'a&b=c#d +é' } };
    await form.click('Next');
    expect((await desk.received(0)).query).to.equal('site=1&user%5Bid%5D=a%26b%3Dc%23d+%2B%C3%A9');
  });

  it('sends each value of a multiple choice', async () => {
    const form = await mountFields(
      `<wf-choice name="day" multiple options='["Mon", "Tue"]' value='["Mon", "Tue"]' remote="${desk.url}"></wf-choice>`,
    );
    await form.click('Next');
    expect((await desk.received(0)).query).to.equal('day=Mon&day=Tue');
  });

  it('does not ask about a blank answer, or one that breaks a rule', async () => {
    const form = await mountUser('value="x" minlength="3"');
    await form.next();
    await form.fill('User', ' ');
    await form.next();
    expect(form.openStep()).to.equal('last');
    expect(await desk.requests()).to.eql([]);
  });

  it('voids the question when the user edits meanwhile, and asks anew', async () => {
    const form = await mountUser();
    await form.click('Next');
    await desk.received(0);
    await form.fill('User', 'bo');
    await desk.reply(0, true);
    await form.click('Next');
    await desk.reply(1, 'Taken.');
    await form.idle();
    expect(form.errors()).to.eql([['user', 'Taken.']]);
    expect(await desk.queries()).to.eql(['user=ada', 'user=bo']);
  });

  it('does not let a yes stand for an answer that autofill has changed meanwhile', async () => {
    const form = await mountUser();
    await form.click('Next');
    await desk.received(0);
    form.control('User').value = 'bo';
    await desk.reply(0, true);
    await desk.reply(1, 'Taken.');
    await form.waitForText('Taken.');
    expect(form.openStep()).to.equal('first');
    expect(await desk.queries()).to.eql(['user=ada', 'user=bo']);
  });

  it('gives up after the timeout', async () => {
    const form = await mountUser('value="ada"', 'timeout="50"');
    await form.next();
    expect(form.errors()).to.eql([['user', RETRY]]);
  });
});
