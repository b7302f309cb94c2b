import { expect } from '@open-wc/testing';
import {
  defineShadow,
  elementFrom,
  frame,
  input,
  mountInForm,
  record,
  watchConsole,
} from '../workflow/helpers.js';

const box = (name, value, more = '') =>
  `<input type="checkbox" name="${name}" value="${value}" ${more}>`;
const text = (name, value) => `<input name="${name}" value="${value}">`;

describe("the workflow's value", () => {
  const readings = {
    'nests dotted and bracketed names': [
      text('a.b', 1) + text('a[c]', 2) + text('d[0][e]', 3) + text('d[1].e', 4),
      { a: { b: '1', c: '2' }, d: [{ e: '3' }, { e: '4' }] },
    ],
    'makes a list of tags[], even of one': [
      text('tags[]', 'x') + text('one[]', 'y') + text('tags[]', 'z'),
      { tags: ['x', 'z'], one: ['y'] },
    ],
    'makes a list of several fields of one name': [
      text('a', 'x') + text('a', 'y'),
      { a: ['x', 'y'] },
    ],
    'keys an index above 10,000': [text('a[10001][b]', 'x'), { a: { 10001: { b: 'x' } } }],
    'keeps digits in a text field as text': [text('zip', '01234'), { zip: '01234' }],
    'reads number and range fields as numbers or null': [
      '<input type="number" name="a" value="0"><input type="number" name="b"><input type="range" name="c" value="3">',
      { a: 0, b: null, c: 3 },
    ],
    'reads a lone checkbox as a boolean': [
      box('a', 'yes', 'checked') + box('b', 'yes'),
      { a: true, b: false },
    ],
    "sees past Rails' and ASP.NET's hidden twins": [
      `<input type="hidden" name="a" value="0">${box('a', 1, 'checked')}${box('b', true)}<input type="hidden" name="b" value="false">`,
      { a: true, b: false },
    ],
    'reads several checkboxes as a list': [
      box('a', 'x') + box('a', 'y', 'checked') + box('b[]', 'z'),
      { a: ['y'], b: [] },
    ],
    'reads a multiple select as a list': [
      '<select name="a" multiple><option selected>x</option><option>y</option></select>',
      { a: ['x'] },
    ],
    'reads empty file inputs as null or an empty list': [
      '<input type="file" name="a"><input type="file" name="b" multiple>',
      { a: null, b: [] },
    ],
    'reads only spaces as empty': [text('a', '  '), { a: '' }],
    'has hidden inputs, but no buttons or unnamed controls': [
      '<input type="hidden" name="a" value="x"><input type="submit" name="b"><button name="c"></button><input>',
      { a: 'x' },
    ],
    'leaves out what the author has disabled': [
      '<input name="a" disabled><fieldset disabled><input name="b" required></fieldset>',
      {},
    ],
    "leaves out another form's control": ['<input name="a" form="elsewhere">', {}],
  };
  for (const [behaviour, [markup, expected]] of Object.entries(readings)) {
    it(behaviour, async () => {
      const { workflow } = await mountInForm(markup);
      expect(workflow.value).to.eql(expected);
      const inputs = record(workflow, 'input');
      workflow.value = expected;
      expect(workflow.value).to.eql(expected);
      if (!behaviour.includes('spaces'))
        expect(inputs.length, 'edits on writing it back').to.equal(0);
      expect(await workflow.next()).to.equal(true);
    });
  }

  it("gives a file input's File, or a list with multiple", async () => {
    const { workflow } = await mountInForm(
      input('Photo', 'type="file"') + input('Scans', 'type="file" multiple'),
    );
    const file = new File(['x'], 'x.txt');
    workflow.value = { photo: file, scans: [file] };
    const { photo, scans } = workflow.value;
    expect([photo instanceof File, photo.name, scans.map(({ name }) => name)]).to.eql([
      true,
      'x.txt',
      ['x.txt'],
    ]);
  });

  it('is a copy, which the page may change freely', async () => {
    const { workflow } = await mountInForm(box('a[]', 'x', 'checked') + text('b.c', 'y'));
    workflow.value.a.push('z');
    workflow.value.b.c = 'z';
    expect(workflow.value).to.eql({ a: ['x'], b: { c: 'y' } });
  });

  it('reaches no prototype', async () => {
    const { workflow } = await mountInForm(
      text('__proto__[x]', 1) + text('constructor.prototype.x', 1),
    );
    workflow.value = '{"__proto__":{"x":2}}';
    expect(Object.getPrototypeOf(workflow.value) === Object.prototype).to.equal(true);
    expect({}.x).to.equal(undefined);
  });
});

describe('a name that is too deep', () => {
  const output = watchConsole();
  it('is reported with the limit, and the other fields work', async () => {
    const { workflow } = await mountInForm(text(`a${'[b]'.repeat(32)}`, 1) + text('c', 2));
    expect(workflow.value).to.eql({ c: '2' });
    expect(output.texts().join()).to.contain('32');
  });
});

describe('setting value', () => {
  it('merges, deeply, and takes flat names too', async () => {
    const { workflow } = await mountInForm(text('a[b]', 1) + text('a[c]', 2) + text('d', 3));
    workflow.value = { a: { b: 'x' } };
    workflow.value = { 'a[c]': 'y', d: undefined };
    expect(workflow.value).to.eql({ a: { b: 'x', c: 'y' }, d: '3' });
  });

  it('fires input and then change on each control that it changes, and on no other', async () => {
    const { workflow } = await mountInForm(text('a', 1) + text('b', 2) + box('c', 'x'));
    const heard = [];
    for (const type of ['input', 'change'])
      workflow.addEventListener(type, ({ target }) => heard.push(`${type} ${target.name}`));
    workflow.value = { a: '1', b: 'x', c: true };
    expect(heard).to.eql(['input b', 'change b', 'input c', 'change c']);
  });

  it('holds a value for a field that arrives later, and uses it once', async () => {
    const form = await mountInForm('');
    form.workflow.value = { town: 'Bath' };
    const field = form.workflow.getStep('a').appendChild(elementFrom(input('Town')));
    await frame();
    expect(form.value('Town')).to.equal('Bath');
    await form.fill('Town', 'York');
    field.after(elementFrom(input('Road')));
    expect(form.workflow.value).to.eql({ town: 'York', road: '' });
  });

  it("holds a value for a select's option that arrives later", async () => {
    const { workflow } = await mountInForm('<select name="town"><option></option></select>');
    workflow.value = { town: 'Bath' };
    workflow.getField('town').append(new Option('York'), new Option('Bath'));
    expect(workflow.value).to.eql({ town: 'Bath' });
  });

  it('reaches a shadow root that is filled later', async () => {
    const tag = defineShadow('');
    const form = await mountInForm(`<${tag}></${tag}>`);
    form.workflow.value = { town: 'Bath' };
    form.root.querySelector(tag).shadowRoot.innerHTML = '<label>Town <input name="town"></label>';
    await frame();
    expect(form.value('Town')).to.equal('Bath');
  });

  it('empties the rest of a list of fields', async () => {
    const { workflow } = await mountInForm(text('tags[]', 'x') + text('tags[]', 'y'));
    workflow.value = { tags: ['z'] };
    expect(workflow.value).to.eql({ tags: ['z', ''] });
  });
});

describe('defaultValue', () => {
  it("fills only fields that the user hasn't changed, and is what reset() restores", async () => {
    const form = await mountInForm(input('Town') + input('Road') + input('Flat', 'value="1"'));
    await form.fill('Town', 'York');
    await form.fill('Flat', '');
    form.workflow.defaultValue = { town: 'Bath', road: 'High', flat: '2' };
    expect(form.workflow.value).to.eql({ town: 'York', road: 'High', flat: '' });
    form.workflow.defaultValue = { town: 'Bath', road: 'Low' };
    expect(form.workflow.value.road).to.equal('Low');
    form.workflow.reset();
    expect(form.workflow.value).to.eql({ town: 'Bath', road: 'Low', flat: '1' });
  });

  it('fills a field that arrives later', async () => {
    const { workflow } = await mountInForm('');
    workflow.defaultValue = { town: 'Bath' };
    workflow.getStep('b').append(elementFrom(input('Town')));
    expect(workflow.value).to.eql({ town: 'Bath' });
  });
});

describe("an author's disabled", () => {
  it('is never undone by a step returning to the path', async () => {
    const form = await mountInForm('<input name="a" disabled><input name="b"><input name="c">');
    const home = form.workflow.getStep('a');
    home.disabled = true;
    await frame();
    home.querySelector('[name=b]').disabled = true;
    await frame();
    home.disabled = false;
    expect(form.workflow.value).to.eql({ c: '' });
  });
});

describe('a wf-change listener', () => {
  it('may set another answer', async () => {
    const form = await mountInForm(input('Town') + input('Slug'));
    form.workflow.addEventListener('wf-change', ({ detail }) => {
      if (detail.name === 'town') form.workflow.value = { slug: detail.value.toLowerCase() };
    });
    await form.fill('Town', 'Bath');
    expect(form.workflow.value).to.eql({ town: 'Bath', slug: 'bath' });
  });
});
