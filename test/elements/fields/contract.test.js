import { expect } from '@open-wc/testing';
import {
  addCheck,
  frame,
  mountInForm,
  quickCheck,
  record,
  statesOf,
  watchConsole,
} from '../workflow/helpers.js';
import { KINDS } from './kinds.js';

for (const [
  kind,
  { markup, blank, value, posted, answer, setSilently, isHosted },
] of Object.entries(KINDS)) {
  describe(kind, () => {
    const output = watchConsole();
    const entries = posted.map((text) => ['colour', text]);
    let form;
    beforeEach(async () => {
      form = await mountInForm(markup);
    });

    it('refuses Next while blank, says why, takes focus, and clears once answered', async () => {
      expect(form.workflow.value).to.eql({ colour: blank });
      await form.next();
      const [error, ...others] = form.workflow.errors;
      expect([form.openStep(), error.name, others]).to.eql(['a', 'colour', []]);
      expect(form.visibleText()).to.contain(isHosted ? error.message : `Colour: ${error.message}`);
      expect(form.focused()).to.match(/Colour|Red/);
      await answer(form);
      expect(form.workflow.errors).to.eql([]);
      expect(form.visibleText()).not.to.contain(error.message);
      expect(output.texts()).to.eql([]);
    });

    it('is heard, is in value, and is posted once from a closed step', async () => {
      const changes = record(form.workflow, 'wf-change');
      await answer(form);
      expect(changes.at(-1)).to.eql({ name: 'colour', value });
      await form.next();
      expect([form.openStep(), form.workflow.value, form.posted()]).to.eql([
        'b',
        { colour: value },
        entries,
      ]);
    });

    it('is seen by Next and the submission when set with no event', async () => {
      setSilently(form);
      expect(form.posted()).to.eql(entries);
      expect(await form.workflow.next()).to.equal(true);
      expect(form.workflow.value).to.eql({ colour: value });
    });

    it("takes the workflow's value, with one input event, and is emptied by it too", async () => {
      const inputs = record(form.workflow, 'input');
      form.workflow.value = { colour: value };
      form.workflow.value = { colour: value };
      expect([form.workflow.value, form.posted(), inputs.length]).to.eql([
        { colour: value },
        entries,
        1,
      ]);
      form.workflow.value = { colour: null };
      expect(form.workflow.value).to.eql({ colour: blank });
    });

    it('is reset to blank, or to defaultValue', async () => {
      await answer(form);
      form.workflow.reset();
      expect(form.workflow.value).to.eql({ colour: blank });
      form.workflow.defaultValue = { colour: value };
      form.workflow.value = { colour: blank };
      form.root.reset();
      await frame();
      expect([form.workflow.value, form.workflow.errors]).to.eql([{ colour: value }, []]);
    });

    it('is neither checked nor sent while off the path, and returns with its answer', async () => {
      const home = form.workflow.getStep('a');
      home.disabled = true;
      expect(await form.workflow.validate()).to.equal(true);
      home.disabled = false;
      form.workflow.value = { colour: value };
      home.disabled = true;
      expect([form.workflow.value, form.posted()]).to.eql([{}, []]);
      home.disabled = false;
      expect([form.workflow.value, form.posted()]).to.eql([{ colour: value }, entries]);
    });

    it('is opened and focused by Submit when emptied in a closed step, whose pass lapses', async () => {
      const check = quickCheck();
      addCheck(form, 'a', check);
      await answer(form);
      await form.next();
      form.workflow.value = { colour: blank };
      await form.submit();
      expect(form.openStep()).to.equal('a');
      expect(form.focused()).to.match(/Colour|Red/);
      expect(output.texts()).to.eql([]);
    });

    if (!isHosted) return;

    it('is null until judged, then false, then true with a mark', async () => {
      const field = form.workflow.getField('colour');
      const verdict = () => [
        field.valid,
        statesOf(field),
        !!field.shadowRoot.querySelector('[part=mark] svg'),
      ];
      expect(verdict()).to.eql([null, [], false]);
      await form.next();
      expect(verdict()).to.eql([false, ['invalid'], false]);
      await answer(form);
      expect(verdict()).to.eql([true, ['valid'], true]);
    });

    it('describes its control with its hint and its error-message', async () => {
      Object.assign(form.workflow.getField('colour'), {
        hint: 'Any will do.',
        errorMessage: 'Give a colour.',
      });
      await form.next();
      const label = form.hasField('Red') ? 'Red' : 'Colour';
      expect(form.description(label)).to.equal('Any will do. Give a colour.');
      expect(form.control(label).ariaInvalid).to.equal('true');
    });

    it('has a silent value setter', async () => {
      const field = form.workflow.getField('colour');
      const heard = [
        record(field, 'input'),
        record(field, 'change'),
        record(form.workflow, 'wf-change'),
      ];
      expect(field.value).to.eql(blank);
      field.value = value;
      await frame();
      expect([field.value, form.workflow.value, heard.flat()]).to.eql([
        value,
        { colour: value },
        [],
      ]);
    });

    it("lets the user's input and change bubble, with the new value in place", async () => {
      const field = form.workflow.getField('colour');
      const seen = {};
      for (const type of ['input', 'change'])
        field.addEventListener(type, () => (seen[type] = field.value));
      await answer(form);
      await form.next();
      expect(seen).to.eql({ input: value, change: value });
    });

    it('gives its validator its value and all answers', async () => {
      const validator = (form.workflow.getField('colour').validator = quickCheck('Sold out.'));
      await answer(form);
      await form.next();
      expect(validator.calls.map((given) => given.slice(0, 2))).to.eql([
        [value, { colour: value }],
      ]);
      expect(form.workflow.errors).to.eql([{ step: 'a', name: 'colour', message: 'Sold out.' }]);
    });

    it('is neither checked nor posted while disabled', async () => {
      const field = form.workflow.getField('colour');
      field.value = value;
      field.disabled = true;
      expect([form.workflow.value, form.posted()]).to.eql([{}, []]);
      field.value = blank;
      expect(await form.workflow.next()).to.equal(true);
    });
  });
}
