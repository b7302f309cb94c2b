// One form with every element, and a walk through all its states. Every text that the kit shows
// is `${place}${suffix}`, so a test can put markup in all of them at once.
import { htmlPage, openPage } from '../../support/page.js';

const escaped = (text) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function markup(say, layout) {
  const text = (place) => escaped(say(place));
  const json = (data) => escaped(JSON.stringify(data));
  return `<form action="/send" method="post" enctype="multipart/form-data">
  <wf-workflow id="tour" layout="${layout}" ajax persist="tour" history error-summary theme="dark"
    next-label="${text('NextLabel')}" back-label="${text('BackLabel')}" submit-label="${text('SubmitLabel')}"
    props="${json({ note: say('Prop') })}"
    messages="${json({ restored: say('Restored'), finished: say('Finished') })}">
    <wf-step name="first" label="${text('StepLabel')}" description="${text('Description')}">
      <wf-input name="name" label="${text('Name')}" hint="${text('Hint')}" required
        error-message="${text('ErrorMessage')}" remote="/remote"></wf-input>
      <wf-input name="age" type="number" label="Age" value="3"></wf-input>
      <wf-input name="bio" type="textarea" label="Bio" value="${text('Default')}"></wf-input>
      <wf-input name="secret" type="password" label="Secret" value="hidden"></wf-input>
      <wf-input name="photo" type="file" label="Photo"></wf-input>
      <wf-input><label>Code <input name="code" pattern="\\d+" title="${text('Title')}" value="x"></label></wf-input>
      <wf-output expression="props.note"></wf-output>
      <own-check></own-check>
    </wf-step>
    <wf-step name="choices" label="Choices">
      <wf-choice name="plan" label="${text('Question')}" hint="${text('ChoiceHint')}" appearance="cards">
        <wf-option value="${text('Value')}">${text('OptionText')}
          <wf-input slot="details" name="why" label="${text('Details')}"></wf-input>
        </wf-option>
        <wf-option value="b" label="${text('OptionLabel')}"></wf-option>
      </wf-choice>
      <wf-choice name="tags" label="Tags" multiple appearance="buttons" options="${json([say('Listed')])}"></wf-choice>
      <wf-choice name="size" label="Size" appearance="select" value="s"
        options="${json([{ value: 's', label: say('Selected') }])}"></wf-choice>
      <wf-choice name="city" label="City" src="/cities"></wf-choice>
      <wf-group label="${text('Group')}" show-if="plan">
        <wf-repeat name="guests" label="${text('Row')}" add-label="${text('Add')}" remove-label="${text('Remove')}">
          <template><wf-input name="name" label="Guest"></wf-input></template>
        </wf-repeat>
      </wf-group>
    </wf-step>
    <wf-step name="extra" label="Extra" optional><wf-input name="extra" label="Extra"></wf-input></wf-step>
    <wf-step name="inner" label="Inner">
      <wf-workflow steps="${json([{ label: say('DataStep'), component: 'p' }])}"></wf-workflow>
    </wf-step>
    <wf-step name="review" label="Review"><wf-summary></wf-summary></wf-step>
  </wf-workflow>
  <wf-output for="tour" expression="name"></wf-output>
</form>`;
}

const script = (say) => `
  customElements.define('own-check', class extends HTMLElement {
    verdicts = [() => Promise.reject(new Error(${JSON.stringify(say('Thrown'))}))];
    validate = () => this.verdicts.shift()?.();
  });
  document.addEventListener('securitypolicyviolation', (event) =>
    console.error('Violation of ' + event.effectiveDirective));`;

const inTurn =
  (...replies) =>
  () =>
    replies.length > 1 ? replies.shift() : replies[0];

export async function openTour(t, { suffix = '', layout = 'accordion', policy }) {
  const say = (place) => place + suffix;
  const head = '<script src="/tour.js"></script><script src="/dist/locales/ar.js"></script>';
  const headers = { 'content-type': 'text/html; charset=utf-8' };
  if (policy) headers['content-security-policy'] = policy;
  const refusal = { errors: { name: [say('FieldReply')], nobody: [say('GeneralReply')] } };
  const opened = await openPage(t, {
    html: new Response(htmlPage(markup(say, layout), { head }), { headers }),
    reducedMotion: 'reduce',
    routes: {
      '/tour.js': script(say),
      '/remote': inTurn(Response.json(say('Remote')), true),
      '/cities': inTurn(new Response('', { status: 503 }), [say('Fetched')]),
      'POST /send': inTurn(
        Response.json(refusal, { status: 422 }),
        new Response(say('PlainReply'), { status: 400 }),
        {},
      ),
    },
  });
  const { page, form } = opened;

  /** `inspect` is called in each state, after its texts have been found on the page. */
  async function walk(inspect = () => {}) {
    async function see(...places) {
      for (const place of places) await form.waitForText(say(place));
      await inspect();
    }
    await form.next();
    await see('StepLabel', 'Description', 'Hint', 'ErrorMessage', 'Title', 'Prop', 'NextLabel');
    await form.fill('Code', '1');
    await (await form.control(say('Name'))).focus();
    await page.keyboard.insertText(say('Typed'));
    const file = { name: say('File'), mimeType: 'text/plain', buffer: Buffer.from('x') };
    await (await form.control('Photo')).setInputFiles(file);
    await form.next();
    await see('Typed', 'Remote', 'Thrown');
    await form.next();

    await form.click('Try again');
    await form.choose(say('OptionText'));
    await form.choose(say('Listed'));
    await form.choose(say('Fetched'));
    await form.click(say('Add'));
    await see('Question', 'ChoiceHint', 'OptionLabel', 'Details', 'Group', 'Row', 'Remove');
    await form.click(say('Remove'));
    await form.next();
    await form.skip();
    await see('DataStep', 'BackLabel');
    await form.next();
    await see('Default', 'File', 'OptionText', 'Listed', 'Selected', 'Fetched', 'SubmitLabel');

    await page.reload();
    await see('Restored', 'Typed');
    await page.evaluate(() => (document.querySelector('own-check').verdicts = []));
    await form.submit();
    await see('FieldReply', 'GeneralReply');
    await page.setViewportSize({ width: 360, height: 720 });
    await page.evaluate(() => Object.assign(document.documentElement, { lang: 'ar', dir: 'rtl' }));
    const submit = () => page.evaluate(() => document.querySelector('wf-workflow').submit());
    await submit();
    await see('PlainReply');
    await submit();
    await see('Finished');
    await page.evaluate(() => document.forms[0].reset());
    await see('StepLabel', 'Hint');
  }

  /** The console's errors, less the browser's notes of the planned refusals. */
  const faults = () => opened.errors.filter((error) => !/status of (400|422|503)/.test(error));
  return { ...opened, walk, faults };
}
