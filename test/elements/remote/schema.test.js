import { expect } from '@open-wc/testing';
import * as v from 'valibot';
import * as z from 'zod';
import { mountSteps } from '../branching/helpers.js';

const STEPS = `
  <wf-step name="you"><wf-input name="user[email]" label="Email"></wf-input></wf-step>
  <wf-step name="party">
    <wf-input name="beds" type="number" label="Beds"></wf-input>
    <wf-repeat name="guests" label="Guest" min="0">
      <template><wf-input name="age" type="number" label="Age"></wf-input></template>
    </wf-repeat>
  </wf-step>
  <wf-step name="end"><wf-input name="note" label="Note"></wf-input></wf-step>`;
const VALID = {
  user: { email: 'a@example.com' },
  beds: 2,
  guests: [{ age: 30 }, { age: 40 }],
  note: 'Hi',
};

const enoughBeds = ({ beds, guests }) => beds >= guests.length;
const isFree = async (email) =>
  (await fetch(`/api/reply?body=${email !== 'taken@example.com'}`)).json();

const LIBRARIES = {
  zod: {
    strictStep: z.strictObject({ user: z.object({ email: z.email('Bad email.') }) }),
    slow: z.object({ user: z.object({ email: z.string().refine(isFree, 'Taken.') }) }),
    pathless: z.object({}).refine(() => false, 'Closed today.'),
    unasked: z.object({ vat: z.string('No VAT number.') }),
    whole: z
      .object({
        user: z.object({ email: z.email('Bad email.') }),
        beds: z.number('How many?'),
        guests: z
          .array(z.object({ age: z.number().min(18, 'Adults only.') }))
          .min(1, 'Add a guest.'),
        note: z.string().min(1, 'Say something.'),
      })
      .refine(enoughBeds, {
        path: ['beds'],
        error: 'Too few beds.',
        when: ({ issues }) => !issues.length,
      }),
  },
  valibot: {
    strictStep: v.strictObject({
      user: v.object({ email: v.pipe(v.string(), v.email('Bad email.')) }),
    }),
    slow: v.objectAsync({
      user: v.objectAsync({ email: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')) }),
    }),
    pathless: v.pipe(
      v.object({}),
      v.check(() => false, 'Closed today.'),
    ),
    unasked: v.object({ vat: v.string() }, 'No VAT number.'),
    whole: v.pipe(
      v.object({
        user: v.object({ email: v.pipe(v.string(), v.email('Bad email.')) }),
        beds: v.number('How many?'),
        guests: v.pipe(
          v.array(v.object({ age: v.pipe(v.number(), v.minValue(18, 'Adults only.')) })),
          v.minLength(1, 'Add a guest.'),
        ),
        note: v.pipe(v.string(), v.minLength(1, 'Say something.')),
      }),
      v.forward(
        v.check((answers) => !answers.note || enoughBeds(answers), 'Too few beds.'),
        ['beds'],
      ),
    ),
  },
};

for (const [library, schemas] of Object.entries(LIBRARIES)) {
  describe(`a ${library} schema`, () => {
    async function mountWith(schema, value, step) {
      const form = await mountSteps(STEPS);
      form.workflow.value = { ...VALID, ...value };
      (step ? form.workflow.getStep(step) : form.workflow).schema = schema;
      return form;
    }

    it("on a step sees only that step's answers, and its issue shows on the field", async () => {
      const form = await mountWith(schemas.strictStep, { user: { email: 'nope' } }, 'you');
      await form.next();
      expect(form.errors()).to.eql([['user[email]', 'Bad email.']]);
      expect(form.focused()).to.equal('Email');
      await form.fill('Email', 'a@example.com');
      expect(form.errors()).to.eql([]);
      await form.next();
      expect(form.openStep()).to.equal('party');
    });

    it('is waited for while it asks a server', async () => {
      const form = await mountWith(schemas.slow, { user: { email: 'taken@example.com' } }, 'you');
      await form.next();
      expect(form.errors()).to.eql([['user[email]', 'Taken.']]);
    });

    it("on the workflow shows each issue when its field's step is checked", async () => {
      const form = await mountWith(schemas.whole, { guests: [{ age: 30 }, { age: 9 }], note: '' });
      await form.next();
      expect(form.errors()).to.eql([]);
      await form.next();
      expect(form.errors()).to.eql([['guests[1][age]', 'Adults only.']]);
      await form.fill('Age', '19', { nth: 1 });
      await form.next();
      await form.submit();
      expect(form.errors()).to.eql([['note', 'Say something.']]);
      await form.fill('Note', 'Hi');
      await form.submit();
      expect(form.sent).to.have.length(1);
    });

    it("shows an issue about a repeat as a whole in the repeat's step", async () => {
      const form = await mountWith(schemas.whole, { guests: [] });
      await form.next();
      await form.next();
      expect(form.openStep()).to.equal('party');
      expect(form.visibleText()).to.contain('Add a guest.');
    });

    it('runs whole again at Submit, for a refinement that had to wait', async () => {
      const form = await mountWith(schemas.whole, { beds: 1, note: '' });
      await form.next();
      await form.next();
      await form.fill('Note', 'Hi');
      await form.submit();
      expect(form.openStep()).to.equal('party');
      expect(form.errors()).to.eql([['beds', 'Too few beds.']]);
      expect(form.sent).to.eql([]);
    });

    for (const [kind, message] of [
      ['pathless', 'Closed today.'],
      ['unasked', 'No VAT number.'],
    ]) {
      it(`shows an issue that has no field at Submit: ${kind}`, async () => {
        const form = await mountWith(schemas[kind]);
        expect(await form.workflow.goTo('end')).to.equal(true);
        await form.submit();
        expect(form.visibleText()).to.contain(message);
        expect(form.sent).to.eql([]);
      });
    }
  });
}
