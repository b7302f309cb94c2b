// Runs in the sandboxed frame, ahead of the source, and tells the playground what the form holds.
import { isFor, postOf } from './posts.js';
import { Progress, workflows } from './progress.js';
import { ignoreHistory, leaveFocusAlone, passOnFaults, stayOnPage } from './sandbox.js';
import { standIn } from './stand-in.js';

const CHANGES = 'input change scrollend wf-change wf-step-change wf-reset wf-complete'.split(' ');

const home = new URL(document.baseURI).origin;
const tell = (message, ports) => parent.postMessage(message, home, ports);
const remark = (text) => tell({ type: 'remark', text });
const progress = new Progress(JSON.parse(document.currentScript.dataset.progress), reportSoon);

/** Of several workflows, the one that was used last. */
let index = 0;
let isRestored = false;
let timer;

function report() {
  const workflow = workflows()[index];
  const form = workflow ? workflow.closest('form') : document.forms[0];
  const { value } = workflow ?? {};
  const post = form ? postOf(form) : { value };
  const count = workflows().length;
  tell({ type: 'state', value, count, post: { ...post, index }, progress: progress.read() });
}

function reportSoon() {
  clearTimeout(timer);
  if (isRestored) timer = setTimeout(report);
}

function follow(event) {
  const used = workflows().findIndex((workflow) => event.composedPath().includes(workflow));
  if (used >= 0 && isRestored) index = used;
  reportSoon();
}

const judge = (post) =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    tell({ type: 'submit', post: { ...post, index, isSent: true } }, [port2]);
  });

/** Anything may be read from another site, such as a list of options, but no form goes to one. */
const takes = (url, method) =>
  method !== 'GET' ||
  url.origin === home ||
  url.protocol === 'about:' ||
  isFor('form', 'action', url);

passOnFaults(remark);
ignoreHistory(remark);
stayOnPage(remark);
leaveFocusAlone();
standIn({ takes, judge, remark });
for (const type of [...CHANGES, 'focusin']) addEventListener(type, follow, { capture: true });

addEventListener('load', async () => {
  await Promise.all(workflows().map(({ updateComplete }) => updateComplete));
  await progress.restore().catch(({ message }) => remark(message));
  isRestored = true;
  report();
});
