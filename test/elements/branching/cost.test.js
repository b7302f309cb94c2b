import { expect } from '@open-wc/testing';
import { mountFields } from './helpers.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** Every expression here reads `props.tick`, so its getter counts the evaluations. */
function countEvaluations(workflow) {
  const counter = { count: 0 };
  workflow.props = {
    get tick() {
      counter.count++;
      return 0;
    },
  };
  return counter;
}

/** Collects the elements that redraw, through Lit's controller hook. */
function watchRedraws(root) {
  const redrawn = [];
  for (const element of root.querySelectorAll('*'))
    element.addController?.({ hostUpdated: () => redrawn.push(element.id || element.localName) });
  return redrawn;
}

const bystanders = (count) =>
  times(
    count,
    (index) => `
      <input name="other${index}">
      <wf-group show-if="other${index} == props.tick"></wf-group>
      <wf-output expression="other${index} + props.tick"></wf-output>`,
  );

async function costOfOneKey(count) {
  const form = await mountFields(`
    <wf-input id="field" name="amount" label="Amount"></wf-input>
    <wf-output id="double" expression="amount * 2 + props.tick"></wf-output>
    <wf-output id="same" expression="amount > props.tick"></wf-output>
    <wf-group id="large" show-if="amount > 10 + props.tick">Large</wf-group>
    ${bystanders(count)}`);
  const evaluations = countEvaluations(form.workflow);
  await form.fill('Amount', '1');
  const redrawn = watchRedraws(form.root);
  let reads = 0;
  for (const input of form.root.querySelectorAll('[name^=other]'))
    Object.defineProperty(input, 'value', { get: () => (reads++, '') });
  evaluations.count = 0;
  await form.type('2');
  const cost = { evaluations: evaluations.count, reads, redrawn: [...redrawn] };
  expect(form.find('#double').shadowRoot.textContent).to.equal('24');
  form.root.replaceChildren();
  return cost;
}

describe('the cost of', () => {
  it('a key is only what depends on its answer, beside 1,000 conditions and outputs as beside 10', async () => {
    const few = await costOfOneKey(10);
    expect(few).to.include({ evaluations: 3, reads: 0 });
    expect(few.redrawn.filter((id) => id !== 'field')).to.eql(['double']);
    expect(await costOfOneKey(1000)).to.eql(few);
  });

  it('loading is one evaluation for each condition and output', async () => {
    const form = await mountFields('');
    const evaluations = countEvaluations(form.workflow);
    form.find('wf-step').innerHTML = bystanders(1000);
    await form.idle();
    // The workflow itself reads its props a few times.
    expect(evaluations.count).to.be.within(2000, 2010);
  });

  it('a cascade is one evaluation for each link, even against document order', async () => {
    const links = 500;
    const form = await mountFields(
      times(
        links,
        (index) =>
          `<wf-group show-if="link${index + 1} > props.tick"><input name="link${index}" value="1"></wf-group>`,
      ) + `<label><input type="checkbox" name="link${links}" checked>Start</label>`,
    );
    const evaluations = countEvaluations(form.workflow);
    await form.idle();
    evaluations.count = 0;
    await form.choose('Start');
    expect(form.data()).to.eql([]);
    expect(evaluations.count).to.be.within(links, 2 * links);
  });

  it("a key that changes many of a select's options is one pass over them", async () => {
    const count = 200;
    const options = times(count, (index) => `<wf-option show-if="!filter">${index}</wf-option>`);
    const form = await mountFields(`
      <input name="filter" aria-label="Filter">
      <wf-choice name="pick" label="Pick" appearance="select">${options}</wf-choice>`);
    let reads = 0;
    Object.defineProperty(form.find('wf-option'), 'label', { get: () => (reads++, 'First') });
    await form.fill('Filter', 'x');
    expect(form.control('Pick').length).to.equal(1);
    expect(reads).to.be.within(1, 5);
  });

  it('a key in one row is nothing in the other rows', async () => {
    const form = await mountFields(`
      <wf-repeat name="lines" min="100"><template>
        <input name="count" aria-label="Count"><wf-output expression="count + props.tick"></wf-output>
      </template></wf-repeat>`);
    const evaluations = countEvaluations(form.workflow);
    await form.fill('Count', '1');
    evaluations.count = 0;
    await form.type('2');
    expect(evaluations.count).to.equal(1);
  });

  it('a key is nothing in a summary whose step is closed', async () => {
    const form = await mountFields('<wf-input name="name" label="Name"></wf-input>');
    form.find('[name=last]').innerHTML = '<wf-summary></wf-summary>';
    await form.next();
    await form.back();
    await form.fill('Name', 'A');
    const redrawn = watchRedraws(form.find('[name=last]'));
    await form.type('l');
    expect(redrawn).to.eql([]);
  });
});
