// What the tests may ask of the page, which shows one form after another.
import { functions, validators } from '../own-code.js';
import { fromJson, toJson } from '../posts.js';
import { Random } from '../random.js';
import { Filling } from './filling.js';
import { fireEdit } from './gestures.js';
import { judge, validatorCalls } from './judging.js';
import { load } from './loading.js';
import { nextTask, outerWorkflow } from './steps.js';
import { withheld } from './withheld.js';

for (const [name, work] of Object.entries(functions)) Wf.defineFunction(name, work);
for (const [name, work] of Object.entries(validators))
  Wf.defineValidator(name, (...args) => (validatorCalls.count++, work(...args)));

let filling;
let gestures;
let maySend = false;
// A click that misses, or a Skip that turns out to be the last, must not end the form.
document.addEventListener('wf-submit', (event) => maySend || event.preventDefault());

const formElement = () => document.querySelector('form');

async function show({ html, pageLang = 'en', props }) {
  maySend = false;
  document.documentElement.lang = pageLang;
  document.querySelector('#stage').innerHTML = html;
  outerWorkflow().props = props;
  for (const inner of outerWorkflow().querySelectorAll('wf-workflow')) inner.props = props;
  await nextTask();
}

function pointOn(element) {
  const target = element.labels?.[0] ?? element;
  target.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { x, y, width, height } = target.getClientRects()[0];
  return [x + width / 2, y + height / 2];
}

/** A picker has no keys that are the same everywhere, and a number's depend on the language. */
const takesKeys = ({ type }, text) =>
  type === 'number' ? /^\d*$/.test(text) : !/date|time|month|week|range|color/.test(type);

/** Gives what real keys or the mouse have to do, if they can. */
function prepare({ into, text, click, on, key }) {
  if (click) return { click: pointOn(click) };
  if (!on && !(into && takesKeys(into, text))) return undefined;
  (on ?? into).focus();
  into?.select();
  return on ? { key } : { key: into.value && 'Backspace', text };
}

function byScript({ into, text, click, script }) {
  if (!into) return void (click ? click.click() : script());
  into.focus();
  for (const next of ['', text]) {
    into.value = next;
    fireEdit(into);
  }
}

const today = () => new Date().toLocaleDateString('sv');

window.oracle = {
  async start(form) {
    await show(form);
    filling = new Filling(form.answers, new Random(`${form.seed} ${form.run} answers`));
  },

  beginRound: (plan) => void (gestures = filling.gestures(plan)),

  /** Goes on until the round is over, or, `byHand`, until there is something for a hand to do. */
  async advance(byHand) {
    for (;;) {
      if (byHand) await nextTask();
      const { done, value: gesture } = await gestures.next();
      if (done) return null;
      const action = byHand && prepare(gesture);
      if (action) return action;
      byScript(gesture);
    }
  },

  async outcome() {
    const entries = () => [...new FormData(formElement())];
    await nextTask();
    let before;
    let verdict;
    // Judging trims answers, which the steps already judged may depend on.
    do {
      before = toJson(entries());
      verdict = await judge();
    } while (before !== toJson(entries()));
    return toJson({
      ...verdict,
      value: outerWorkflow().value,
      entries: entries(),
      withheld: withheld(formElement()),
      happenings: [...filling.happenings],
      today: today(),
    });
  },

  /** What the page refuses can only be sent past its checks. */
  async send(isAccepted) {
    maySend = true;
    if (isAccepted) await outerWorkflow().submit();
    else formElement().submit();
  },

  /** What a new copy of the form makes of a value. */
  async load({ form, json }) {
    await show(form);
    return toJson(await load(outerWorkflow(), fromJson(json)));
  },
};
