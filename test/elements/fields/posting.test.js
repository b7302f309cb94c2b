import { expect } from '@open-wc/testing';
import { mount } from '../../support/element.js';
import { step, watchConsole, workflow } from '../workflow/helpers.js';

async function open(content, attributes = '', after = '') {
  const form = await mount(`<form ${attributes}>${workflow(step('a', content))}${after}</form>`);
  const posted = () => [...new FormData(form.root)].map((entry) => entry.join('=')).join(' ');
  return Object.assign(form, { posted });
}

describe('unchecked-value', () => {
  const BOXES = {
    'its own checkbox': (attributes = '') =>
      `<wf-input type="checkbox" name="gift" label="Gift" value="1" unchecked-value="0" ${attributes}></wf-input>`,
    'a wrapped one': (attributes = '') =>
      `<wf-input unchecked-value="0" ${attributes}><label><input type="checkbox" name="gift" value="1"> Gift</label></wf-input>`,
  };

  for (const [kind, box] of Object.entries(BOXES)) {
    it(`is posted for ${kind} only while that is unticked, and is no answer`, async () => {
      const form = await open(box());
      expect([form.posted(), form.workflow.value]).to.deep.equal(['gift=0', { gift: false }]);
      await form.choose('Gift');
      expect([form.posted(), form.workflow.value]).to.deep.equal(['gift=1', { gift: true }]);
      form.workflow.reset();
      expect(form.posted()).to.equal('gift=0');
    });

    it(`follows a script that ticks ${kind} with no event`, async () => {
      const form = await open(box());
      form.control('Gift').checked = true;
      expect(form.posted()).to.equal('gift=1');
      form.control('Gift').checked = false;
      expect(form.posted()).to.equal('gift=0');
    });

    it(`is not posted for ${kind} that is disabled or off the path`, async () => {
      const form = await open(`${box('disabled')}${box('show-if="false"')}`);
      expect(form.posted()).to.equal('');
    });
  }

  it('does not meet required', async () => {
    const form = await open(BOXES['its own checkbox']('required'));
    expect(await form.workflow.validate()).to.equal(false);
  });

  it('follows its attribute, which may be empty', async () => {
    const form = await open(BOXES['its own checkbox']());
    const field = form.root.querySelector('wf-input');
    field.setAttribute('unchecked-value', '');
    expect(form.posted()).to.equal('gift=');
    field.removeAttribute('unchecked-value');
    expect(form.posted()).to.equal('');
  });

  it('is posted under its row’s name, and once from a clone', async () => {
    const form = await open(
      `<wf-repeat name="items" label="Item"><template>${BOXES['its own checkbox']()}</template></wf-repeat>`,
    );
    await form.click('Add another');
    await form.choose('Gift');
    expect(form.posted()).to.equal('items[0][gift]=1 items[1][gift]=0');
    await form.click('Remove Item 1');
    form.workflow.replaceWith(form.workflow.cloneNode(true));
    await form.idle();
    expect(form.posted()).to.equal('items[0][gift]=0');
  });

  it('is posted from inside a component’s shadow root', async () => {
    const form = await open('<div></div>');
    form.root.querySelector('div').outerHTML = '<gift-box></gift-box>';
    form.root.querySelector('gift-box').attachShadow({ mode: 'open' }).innerHTML =
      BOXES['its own checkbox']();
    await form.idle();
    expect(form.posted()).to.equal('gift=0');
  });
});

describe('numbers for ASP.NET Core', () => {
  const FIELDS = `<wf-input type="number" name="Price" value="12.5"></wf-input>
    <wf-input type="number" name="Off" show-if="false"></wf-input><input type="number" name="Own">
    <wf-repeat name="Items" name-style="dot"><template><input type="number" name="Qty"></template></wf-repeat>`;
  const invariants = (form) => new FormData(form.root).getAll('__Invariant');

  it('names those that the kit has made or renamed as invariant, beside an antiforgery token', async () => {
    const form = await open(FIELDS, '', '<input type="hidden" name="__RequestVerificationToken">');
    expect(invariants(form)).to.deep.equal(['Price', 'Items[0].Qty']);
    expect(Object.keys(form.workflow.value)).to.deep.equal(['Price', 'Own', 'Items']);
  });

  it('names none for another server', async () => {
    expect(invariants(await open(FIELDS))).to.deep.equal([]);
  });
});

describe('a file field', () => {
  const { lines } = watchConsole();
  const MADE = '<wf-input type="file" name="photo" label="Photo"></wf-input>';
  const MULTIPART = 'enctype="multipart/form-data"';

  for (const [what, field, attributes] of [
    ['with no enctype', MADE, 'method="post"'],
    ['that is sent by GET', MADE, MULTIPART],
    ['as a bare control', '<input type="file" name="photo">', 'method="post"'],
  ]) {
    it(`is reported in a form ${what}`, async () => {
      await open(field, attributes);
      expect(lines.map(({ element }) => element.name)).to.deep.equal(['photo']);
      expect(lines[0].text).to.include(MULTIPART);
    });
  }

  for (const [what, field, attributes] of [
    ['is multipart', MADE, `method="post" ${MULTIPART}`],
    ['has a multipart button', `${MADE}<button form${MULTIPART}>Send</button>`, 'method="post"'],
    ['htmx sends as multipart', MADE, 'hx-post="/" hx-encoding="multipart/form-data"'],
    ['would not post it', '<input type="file">', 'method="post"'],
  ]) {
    it(`is not reported in a form that ${what}`, async () => {
      await open(field, attributes);
      expect(lines.map(({ text }) => text)).to.deep.equal([]);
    });
  }
});
