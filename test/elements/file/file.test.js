import { expect } from '@open-wc/testing';
import '../../../src/index.js';
import { mount, until } from '../../support/element.js';

const file = (name, size = 3, type = '') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 1 });

function transferOf(files) {
  const transfer = new DataTransfer();
  for (const it of files) transfer.items.add(it);
  return transfer;
}

/** Not every engine takes a `DataTransfer` in an event's options. Gives whether it was cancelled. */
function fire(target, type, key, transfer) {
  const event = new Event(type, { bubbles: true, cancelable: true, composed: true });
  return !target.dispatchEvent(Object.assign(event, { [key]: transfer }));
}

const drop = (target, ...files) => fire(target, 'drop', 'dataTransfer', transferOf(files));

async function open(attributes = '', more = '') {
  const form = await mount(`<form method="post" enctype="multipart/form-data"><wf-workflow>
    <wf-step name="one" label="One"><wf-file name="cv" label="CV" ${attributes}></wf-file>${more}</wf-step>
    <wf-step name="two" label="Two"></wf-step></wf-workflow></form>`);
  const field = form.root.querySelector('wf-file');
  const input = field.querySelector('[type=file]');
  const parts = (name) => [...field.shadowRoot.querySelectorAll(`[part=${name}]`)];
  const heard = [];
  for (const type of ['input', 'change', 'cancel', 'wf-change'])
    form.root.addEventListener(type, () => heard.push(type));
  return Object.assign(form, {
    field,
    input,
    parts,
    heard,
    texts: (name) => parts(name).map((part) => part.textContent),
    posted: () => new FormData(form.root).getAll('cv').flatMap(({ name }) => name || []),
    said: () => form.workflow.shadowRoot.querySelector('.unseen[role=status]').textContent,
    /** Does what the dialog would: its pick replaces all that the input holds. */
    pick(...files) {
      input.files = transferOf(files).files;
      for (const type of ['input', 'change'])
        input.dispatchEvent(new Event(type, { bubbles: true }));
      return form.workflow.updateComplete;
    },
  });
}

async function consoleErrors(work) {
  const { error } = console;
  const errors = [];
  console.error = (text) => errors.push(text);
  try {
    await work();
  } finally {
    console.error = error;
  }
  return errors;
}

describe('wf-file', () => {
  it('adds each pick to the list, with one event of each kind and one announcement', async () => {
    const form = await open('multiple');
    await form.pick(file('a.pdf', 1500));
    expect([form.heard.sort(), form.said()]).to.eql([
      ['change', 'input', 'wf-change'],
      'a.pdf added.',
    ]);
    await form.pick(file('b.pdf'), file('c.pdf'));
    expect(form.posted()).to.eql(['a.pdf', 'b.pdf', 'c.pdf']);
    expect(form.texts('size')).to.eql(['1.5 kB', '3 bytes', '3 bytes']);
    expect(form.said()).to.equal('2 files added.');
  });

  it('refuses by name, keeps the rest, and blocks nothing by it', async () => {
    const form = await open('multiple accept=".jpg" max-size="1kB" max="2"');
    await form.pick(file('a.JPG'));
    const bad = [file('b.exe'), file('c.jpg', 1001), file('d.jpg', 0), file('a.JPG')];
    await form.pick(...bad, file('e.jpg'), file('f.jpg'));
    const refusals = [
      'b.exe is not an accepted type of file. Use JPG.',
      'c.jpg is larger than 1 kB.',
      'd.jpg is empty.',
      'a.JPG has already been added.',
      'f.jpg was not added. Choose at most 2 files.',
    ];
    expect([form.posted(), form.texts('refusal')]).to.eql([['a.JPG', 'e.jpg'], refusals]);
    expect(form.said()).to.equal(`e.jpg added. ${refusals.join(' ')}`);
    expect(await form.workflow.next()).to.equal(true);
  });

  it('replaces its one file with a good one only, and keeps it when the dialog is cancelled', async () => {
    const form = await open('accept=".pdf"');
    await form.pick(file('a.pdf'));
    await form.pick(file('b.pdf'));
    form.heard.length = 0;
    await form.pick(file('c.exe'));
    await form.pick();
    form.input.dispatchEvent(new Event('cancel', { bubbles: true }));
    expect([form.posted(), form.field.value.name, form.heard]).to.eql([['b.pdf'], 'b.pdf', []]);
  });

  it('takes no more than its limit, and names only the first few that it leaves out', async () => {
    const form = await open('multiple');
    await form.pick(...Array.from({ length: 515 }, (_, index) => file(`${index}.txt`)));
    expect(form.field.value.length).to.equal(500);
    expect(form.texts('refusal').slice(9)).to.eql([
      '509.txt was not added. Choose at most 500 files.',
      '5 more files were not added.',
    ]);
  });

  it('is emptied by keyboard, with the focus kept near, and takes a removed file again', async () => {
    const form = await open('multiple');
    await form.pick(file('a.pdf'), file('b.pdf'));
    form.field.focus();
    await form.press('Tab');
    expect(form.focused()).to.equal('Remove a.pdf');
    await form.press('Enter');
    await until(() => form.said() === 'a.pdf removed.');
    expect(form.parts('file')[0].matches(':focus')).to.equal(true);
    await form.press('Tab');
    await form.press('Space');
    expect([form.focused(), form.posted(), form.openStep()]).to.eql(['CV', [], 'one']);
    await form.pick(file('a.pdf'));
    expect(form.posted()).to.eql(['a.pdf']);
  });

  it('has its real input under all of the zone', async () => {
    const form = await open('accept=".pdf" capture="user"');
    const { left, right, top, bottom } = form.parts('zone')[0].getBoundingClientRect();
    expect(document.elementFromPoint(left + 6, top + 6).type).to.equal('file');
    expect(document.elementFromPoint(right - 6, bottom - 6).type).to.equal('file');
    expect([form.input.accept, form.input.getAttribute('capture')]).to.eql(['.pdf', 'user']);
  });

  it('shows markup in a name as text, and wraps a long one', async () => {
    const form = await open('multiple accept=".pdf"');
    form.root.style.width = '280px';
    const name = `<img src=x>${'W'.repeat(200)}`;
    await form.pick(file(`${name}.pdf`), file(name));
    expect(form.texts('name')).to.eql([`${name}.pdf`]);
    expect(form.field.shadowRoot.querySelectorAll('img').length).to.equal(0);
    expect(form.root.scrollWidth).to.equal(280);
  });

  it('takes dropped files, and refuses a folder by name', async () => {
    const form = await open('multiple');
    const item = (it, isDirectory) => ({
      getAsFile: () => it,
      webkitGetAsEntry: () => ({ name: it.name, isDirectory }),
    });
    const items = [item(file('Photos', 4096), true), item(file('a.pdf'), false)];
    const transfer = { types: ['Files'], items };
    fire(form.input, 'dragover', 'dataTransfer', transfer);
    expect(form.field.matches(':state(dragging)')).to.equal(true);
    expect(fire(form.input, 'drop', 'dataTransfer', transfer)).to.equal(true);
    await form.workflow.updateComplete;
    expect([form.posted(), form.texts('refusal'), form.field.matches(':state(dragging)')]).to.eql([
      ['a.pdf'],
      ['Photos is a folder. Choose the files in it.'],
      false,
    ]);
  });

  for (const attribute of ['disabled', 'disabled-if="true"', 'show-if="false"'])
    it(`takes no drop with ${attribute}, and keeps the browser from opening the file`, async () => {
      const form = await open(attribute);
      expect([drop(form.field, file('a.pdf')), form.field.value?.name]).to.eql([true, undefined]);
    });

  it("keeps the page when a drop misses it, but leaves others' drops alone", async () => {
    const form = await open('', '<input type="file" id="other">');
    expect(drop(document.body, file('a.pdf'))).to.equal(true);
    expect(drop(form.root.querySelector('#other'), file('a.pdf'))).to.equal(false);
    expect(drop(document.body)).to.equal(false);
    form.field.remove();
    expect(drop(document.body, file('a.pdf'))).to.equal(false);
  });

  it('takes a paste only while it has the focus', async () => {
    const form = await open();
    const paste = () => fire(document.body, 'paste', 'clipboardData', transferOf([file('a.png')]));
    expect([paste(), form.posted()]).to.eql([false, []]);
    form.field.focus();
    expect([paste(), form.posted()]).to.eql([true, ['a.png']]);
  });

  it('lists and judges the files that a script gives it or its input', async () => {
    const form = await open('accept=".pdf"');
    form.field.value = file('a.exe');
    expect(await form.workflow.next()).to.equal(false);
    expect(form.description('CV')).to.contain('a.exe is not an accepted type');
    form.input.files = transferOf([file('b.pdf', 0)]).files;
    expect(await form.workflow.next()).to.equal(false);
    expect([form.description('CV'), form.texts('name')]).to.eql(['b.pdf is empty.', ['b.pdf']]);
  });

  it('takes a value before it is connected or has its other properties', async () => {
    const form = await open();
    const early = Object.assign(document.createElement('wf-file'), { value: ['7', 8] });
    form.field.replaceWith(Object.assign(early, { name: 'cv', upload: '/u', multiple: true }));
    expect([early.value, form.workflow.value]).to.eql([['7', '8'], { cv: ['7', '8'] }]);
  });

  it('keeps its files through a morph that takes its children', async () => {
    const form = await open();
    await form.pick(file('a.pdf'));
    form.field.replaceChildren();
    await form.workflow.updateComplete;
    expect(form.posted()).to.eql(['a.pdf']);
  });

  it('starts from its value attribute, is cloned with its names, and is reset', async () => {
    const form = await open(
      `upload="/u" multiple value='[{"id":7,"name":"a.pdf","size":2000},"x"]'`,
    );
    expect([form.texts('name'), form.texts('size')]).to.eql([['a.pdf', 'x'], ['2 kB']]);
    await form.click('Remove x');
    expect(form.workflow.value).to.eql({ cv: ['7'] });
    form.field.replaceWith(form.field.cloneNode(true));
    await form.waitForText('a.pdf 2 kB');
    expect(new FormData(form.root).getAll('cv')).to.eql(['7']);
    form.workflow.reset();
    expect(new FormData(form.root).getAll('cv')).to.eql(['7', 'x']);
  });

  it("works in a form with no workflow, and follows that form's reset", async () => {
    const form = await mount(`<form method="post" enctype="multipart/form-data">
      <wf-file name="cv" label="CV" required></wf-file></form>`);
    expect(form.root.checkValidity()).to.equal(false);
    drop(form.control('CV'), file('a.pdf'));
    await form.waitForText('a.pdf');
    expect(form.root.checkValidity()).to.equal(true);
    form.root.reset();
    await until(() => !form.visibleText().includes('a.pdf'));
  });

  it('tells the author of each mistake', async () => {
    const errors = await consoleErrors(() =>
      mount(`<form><wf-file name="a" max-size="2 megs" accept="pdf" max="2"></wf-file>
        <wf-file name="b" upload="/u" multiple max="501"></wf-file><wf-file></wf-file></form>`),
    );
    expect(errors.map((text) => text.split(/\. |,/)[0])).to.have.members([
      '<wf-file name="a"> has the unreadable max-size "2 megs"',
      '<wf-file name="a"> has "pdf" in accept',
      '<wf-file name="a"> takes one file',
      '<wf-file name="a"> takes a file',
      '<wf-file name="b"> The count is over the limit of 500 files.',
      '<wf-file> needs a name',
    ]);
  });
});
