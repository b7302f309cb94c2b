import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage } from '../support/page.js';
import { watchResources } from './robustness/watch-resources.js';

const STEPS = `
  <wf-step name="you" label="You">
    <wf-input name="name" label="Name" required></wf-input>
    <wf-input name="age" type="number" label="Age" show-if="name"></wf-input>
    <wf-choice name="plan" label="Plan"><wf-option value="solo">Solo</wf-option></wf-choice>
    <own-check></own-check>
  </wf-step>
  <wf-step name="more" label="More">
    <wf-choice name="city" label="City" src="/cities" appearance="select"></wf-choice>
    <wf-repeat name="guests" label="Guest"><template><input name="age"></template></wf-repeat>
    <wf-group show-if="name"><not-defined></not-defined><wf-summary></wf-summary></wf-group>
  </wf-step>`;

/** The form and the output outlive each workflow, as they may in an app. */
const PAGE = `
  <form action="/send" method="post"></form>
  <wf-output for="mounted" expression="name"></wf-output>
  <template id="steps">${STEPS}</template>
  <script>
    const never = () => new Promise(() => {});
    customElements.define('own-check', class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = '<input name="code" aria-label="Code">';
      }
      validate({ value }) {
        return value.name === 'slow' ? never() : true;
      }
    });
    const newSteps = () => document.importNode(document.getElementById('steps').content, true);
    const nextTask = () => scheduler.postTask(() => {});
    const withName = (workflow, name) => Object.assign(workflow, { value: { name } });
  </script>`;

async function openWatched(t) {
  const opened = await openPage(t, {
    body: '<p>Start</p>',
    routes: { '/app': htmlPage(PAGE), '/cities': ['Oslo', 'Lima'] },
  });
  const { page, server } = opened;
  await page.addInitScript(watchResources);
  await page.goto(`${server.url}/app`);
  const devtools = await page.context().newCDPSession(page);

  async function resources() {
    // The browser holds on to what it last laid out or focused until it has drawn again.
    for (let round = 0; round < 3; round++) {
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
      await devtools.send('HeapProfiler.collectGarbage');
    }
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    const atWork = await page.evaluate(() => window.watched.atWork());
    return { nodes, listeners: jsEventListeners, ...atWork };
  }
  return { ...opened, resources };
}

/* global newSteps, nextTask, withName, never, watched */
async function mountAndRemove(count) {
  const uses = [
    () => 'removed at once',
    nextTask,
    (workflow) => workflow.next(),
    (workflow) => withName(workflow, 'Ada').next(),
    (workflow) => {
      withName(workflow, 'slow').next();
      return nextTask();
    },
    (workflow) => withName(workflow, 'Ada').setErrors({ age: ['Too young'] }),
    (workflow) => withName(workflow, 'Ada').complete(),
    async (workflow) => {
      const work = new Promise((started) =>
        workflow.addEventListener('wf-submit', ({ detail }) => started(detail.waitUntil(never()))),
      );
      withName(workflow, 'Ada').submit();
      await work;
    },
  ];
  for (let index = 0; index < count; index++) {
    const workflow = Object.assign(document.createElement('wf-workflow'), {
      id: 'mounted',
      layout: ['accordion', 'horizontal', 'vertical'][index % 3],
      persist: 'draft',
      history: index < 100,
    });
    workflow.append(newSteps());
    document.forms[0].append(workflow);
    await uses[index % uses.length](workflow);
    watched.follow(workflow);
    workflow.remove();
    await nextTask();
    sessionStorage.clear();
    if (location.search) history.replaceState(null, '', location.pathname);
  }
}

test('1,000 workflows, removed in any state, leave no listener, observer, timer or element', async (t) => {
  const { page, resources, errors } = await openWatched(t);
  // Lit keeps one copy of each template, and the kit one listener for the page's life.
  await page.evaluate(mountAndRemove, 24);
  const before = await resources();
  await page.evaluate(mountAndRemove, 1000);
  assert.deepEqual(await resources(), { ...before, timers: 0, elements: [] });
  assert.deepEqual(errors, []);
});

async function replaceSteps(count) {
  const workflow = document.querySelector('wf-workflow');
  for (let index = 0; index < count; index++) {
    workflow.append(newSteps());
    await withName(workflow, index % 3 ? 'Ada' : '').goTo('more');
    workflow.setErrors({ age: ['Too young'] });
    for (const step of [...workflow.children].slice(1)) {
      watched.follow(step);
      step.remove();
    }
    // The white space between the steps is the page's to remove.
    while (workflow.childNodes.length > 1) workflow.lastChild.remove();
    await nextTask();
  }
}

test('a workflow that stays lets go of the steps that are removed from it', async (t) => {
  const { page, resources, errors } = await openWatched(t);
  await page.evaluate(() => {
    document.forms[0].innerHTML = '<wf-workflow><wf-step label="Stays"></wf-step></wf-workflow>';
  });
  await page.evaluate(replaceSteps, 6);
  const before = await resources();
  await page.evaluate(replaceSteps, 60);
  assert.deepEqual(await resources(), { ...before, timers: 0, elements: [] });
  assert.deepEqual(errors, []);
});

test('a workflow that is still mounted is counted', async (t) => {
  const { page, resources } = await openWatched(t);
  const before = await resources();
  await page.evaluate(async () => {
    const workflow = document.createElement('wf-workflow');
    workflow.append(newSteps());
    document.forms[0].append(workflow);
    watched.follow(workflow);
    withName(workflow, 'slow').next();
  });
  const during = await resources();
  for (const kind of ['nodes', 'listeners', 'observers', 'timers'])
    assert.ok(during[kind] > before[kind], kind);
  assert.ok(during.elements.includes('wf-workflow'));
});
