// Does each action to the page and to the model, and compares the two.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { until } from '../../support/until.js';
import { fieldMarkup, OPTIONS, pick, picked, stepMarkup, TEXT_KINDS } from './random-forms.js';

const TEXTS = ['hello', 'bad', 'ok', '', '   ', 'Zoë & <b>"'];
const NUMBERS = ['7', '3', '1,234.5', '1', '', 'many'];

const WEIGHTS = {
  edit: 8,
  proceed: 9,
  next: 3,
  back: 2,
  skip: 3,
  jump: 4,
  resize: 3,
  setValue: 2,
  autofill: 1,
  toggleStep: 1,
  toggleField: 1,
  disableStep: 1,
  moveStep: 1,
  moveWorkflow: 1,
  reload: 2,
};

export const randomAction = fc.noBias(
  fc.record({
    type: fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([type, n]) => Array(n).fill(type))),
    which: pick,
    how: pick,
    meanwhile: fc.constantFrom('nothing', 'wait', 'again', 'edit', 'back', 'reload'),
    isAccepted: fc.nat(3).map((roll) => roll === 3),
  }),
);

/** Mere spaces, and a number's grouping, are no part of an answer. */
const meaningOf = (typed) =>
  JSON.stringify(typed).replaceAll('"   "', '""').replace('1,234', '1234');
const namesOf = (items) => items.map(({ name }) => name);

export class Trial {
  /** What has been done, for a failure's report. */
  log = [];
  /** Whether the server is to accept the next request. */
  isAccepted = false;
  /** Until the user moves, the kit may still be making for the step that a draft names. */
  #isLoading = true;

  /** `requests()` gives the entries of each request so far; `saw(name)` counts what has happened. */
  constructor({ page, model, requests, saw }) {
    Object.assign(this, { page, model, requests, saw });
  }

  async perform(action) {
    this.isAccepted = action.isAccepted;
    await this[action.type](action);
    await this.compare();
  }

  async compare() {
    const { model } = this;
    assert.deepEqual(await this.#act('look'), {
      open: [model.current.name],
      shown: namesOf(model.askedIn(model.current)),
      typed: Object.fromEntries(model.presentFields.map(({ name, typed }) => [name, typed])),
      entries: model.entries,
      path: namesOf(model.path),
      value: model.value,
    });
    assert.deepEqual(this.requests(), model.sent);
  }

  /** Gives whether an answer has changed. */
  async edit({ which, how }) {
    const { model } = this;
    const field = picked(model.askedIn(model.current), which);
    if (!field) return false;
    const before = meaningOf(field.typed);
    await this.#enter(field, how);
    return meaningOf(field.typed) !== before;
  }

  /** Mends the step and goes on, or few forms would ever be sent. */
  async proceed(action) {
    const { model } = this;
    for (const field of model.current.fields) {
      for (let how = 0; model.askedIn(model.current).includes(field); how++) {
        if (!model.breaksRule(field)) break;
        await this.#enter(field, how);
      }
    }
    await this.next(action);
  }

  async next(action) {
    const { model, page } = this;
    const step = model.current;
    const input = model.askedIn(step).find(({ kind }) => /^(text|bare|number)$/.test(kind));
    const isLast = step === model.path.at(-1);
    const way = picked(
      ['key', 'click', 'double click', input ? 'Enter' : 'key', 'call'],
      action.how,
    );
    const press = async () => {
      if (way === 'call') return this.#act('call', 'next');
      if (way === 'Enter') await this.#act('focusControl', input.name, 0);
      else await this.#act('focusPart', step.name, isLast ? 'submit' : 'next');
      if (!way.includes('click')) return page.keyboard.press('Enter');
      const [x, y] = await this.#act('pointAtFocus');
      await page.mouse.click(x, y, { clickCount: way === 'click' ? 1 : 2 });
    };
    await this.#move(`Next by ${way}`, action, press, () => model.next());
  }

  async back() {
    const { model } = this;
    if (model.current === model.path[0]) return;
    this.log.push('Back');
    await this.#press(model.current.name, 'back');
    model.back();
    this.#isLoading = false;
  }

  async skip(action) {
    const { model } = this;
    if (!model.current.optional) return;
    const press = () => this.#press(model.current.name, 'skip');
    await this.#move('Skip', { ...action, meanwhile: 'nothing' }, press, () => model.skip());
    this.saw('a skip');
  }

  async jump(action) {
    const { model } = this;
    const target = picked(model.path, action.which);
    const press = async () => {
      await this.#act('focusHeader', target.name);
      await this.page.keyboard.press('Enter');
    };
    await this.#move(`Header of ${target.name}`, action, press, () => model.jump(target));
  }

  async resize({ which, how }) {
    const { model } = this;
    const repeats = model.askedIn(model.current).filter(({ kind }) => kind === 'repeat');
    const field = picked(repeats, which);
    if (!field) return;
    const { length } = field.typed;
    const row = how % length;
    const adds = length === 1 || (length === 2 && which > 60);
    this.log.push(adds ? `Add a row to ${field.name}` : `Remove row ${row} of ${field.name}`);
    await this.#press(field.name, ...(adds ? ['add'] : ['remove', row]));
    model.change(() => (field.typed = adds ? [...field.typed, ''] : field.typed.toSpliced(row, 1)));
    if (adds) await this.#enter(field, length);
    this.saw('a resized repeat');
  }

  async setValue({ which, how }) {
    const field = picked(this.model.presentFields, which);
    if (!field) return;
    const option = picked(OPTIONS, how);
    const rows = TEXTS.slice(how % 3, 3);
    const [value, typed = value] = {
      number: [how, `${how}`],
      checkbox: [how > 60],
      radios: [option],
      select: [option],
      several: [[option]],
      repeat: [rows.map((x) => ({ x })), rows],
    }[field.kind] ?? [picked(TEXTS, how)];
    await this.#change(() => (field.typed = typed), 'setValue', { [field.name]: value });
  }

  /** A value arrives with no event, and Next follows before the kit has had a reason to look. */
  async autofill(action) {
    const { model } = this;
    const texts = model.presentFields.filter(({ kind }) => TEXT_KINDS.includes(kind));
    const field = picked(texts, action.which);
    if (!field || this.#isLoading) return;
    const text = picked(TEXTS, action.how);
    model.change(() => (field.typed = text));
    const press = () => this.#act('autofillThenNext', field.name, text);
    const label = `Autofill ${field.name} with "${text}", then Next`;
    await this.#move(label, { ...action, meanwhile: 'nothing' }, press, () => model.next());
  }

  /** The first step is never taken away, so there is always one to open. */
  async toggleStep({ which, how }) {
    const { model } = this;
    const step = picked(model.steps.slice(1), which);
    if (step.isGone) return;
    if (!model.order.includes(step)) return this.#placeStep(step, how);
    step.isGone = model.skipped.has(step);
    await this.#change(() => model.order.splice(model.order.indexOf(step), 1), 'remove', step.name);
  }

  async moveStep({ which, how }) {
    await this.#placeStep(picked(this.model.order, which), how);
  }

  async disableStep({ which }) {
    const step = picked(this.model.order, which);
    if (step === this.model.steps[0]) return;
    const disabled = !step.disabled;
    await this.#change(() => (step.disabled = disabled), 'disable', step.name, disabled);
  }

  async toggleField({ which }) {
    const { model } = this;
    const step = picked(model.order, which);
    const field = picked(step.fields, Math.floor(which / 5));
    if (field.isGone) return;
    const toggle = () => (field.isPresent = !field.isPresent);
    if (field.isPresent) return this.#change(toggle, 'remove', field.name);
    const previous = step.fields.slice(0, step.fields.indexOf(field)).findLast((f) => f.isPresent);
    await this.#change(toggle, 'place', {
      name: field.name,
      markup: fieldMarkup(model, field),
      parent: step.name,
      previous: previous?.name,
    });
  }

  async moveWorkflow() {
    await this.#change(() => {}, 'moveWorkflow');
  }

  async reload() {
    this.log.push('Reload');
    await this.#load(() => this.page.reload());
    this.saw('a reload');
  }

  #act(...parameters) {
    return this.page.evaluate((given) => window.act(...given), parameters);
  }

  async #press(...part) {
    await this.#act('focusPart', ...part);
    await this.page.keyboard.press('Enter');
  }

  /** Types in a field, or picks one of its options. `how` decides what. */
  async #enter(field, how) {
    const { keyboard } = this.page;
    const { name, kind } = field;
    const option = picked(OPTIONS, how);
    let { typed } = field;
    if (kind === 'select') {
      await this.#act('focusControl', name, 0);
      await keyboard.press(typed === OPTIONS.at(-1) ? 'ArrowUp' : 'ArrowDown');
      typed = OPTIONS[OPTIONS.indexOf(typed) + 1] ?? OPTIONS.at(-2);
    } else if (/checkbox|radios|several/.test(kind)) {
      await this.#act('focusControl', name, kind === 'checkbox' ? 0 : OPTIONS.indexOf(option));
      await keyboard.press('Space');
      if (kind === 'several') typed = OPTIONS.filter((o) => typed.includes(o) !== (o === option));
      else typed = kind === 'radios' ? option : !typed;
    } else {
      const row = kind === 'repeat' ? how % typed.length : 0;
      const text = picked(kind === 'number' ? NUMBERS : TEXTS, Math.floor(how / 3));
      await this.#act('focusControl', name, row);
      await (text ? keyboard.insertText(text) : keyboard.press('Backspace'));
      typed = kind === 'repeat' ? typed.with(row, text) : text;
    }
    this.log.push(`Enter ${JSON.stringify(typed)} in ${name}`);
    this.model.change(() => (field.typed = typed));
  }

  /** A check's pass lapses only by earlier answers, so no step goes before the one that it reads. */
  async #placeStep(step, how) {
    const { model } = this;
    const others = model.order.filter((other) => other !== step);
    const order = others.toSpliced(how % (others.length + 1), 0, step);
    const readsAhead = ({ check }, index) =>
      check && order.indexOf(model.stepOf(model.field(check.on))) > index;
    if (order.some(readsAhead)) return;
    await this.#change(() => (model.order = order), 'place', {
      name: step.name,
      markup: stepMarkup(model, step),
      previous: order[order.indexOf(step) - 1]?.name,
    });
  }

  async #change(inModel, ...inPage) {
    this.log.push(JSON.stringify(inPage, (key, value) => (key === 'markup' ? undefined : value)));
    await this.#act(...inPage);
    this.model.change(inModel);
    this.saw('a change by script');
    if (this.#isLoading) await this.#followOpenStep();
  }

  async #followOpenStep() {
    const { open } = await this.#act('look');
    this.model.open(this.model.steps.find(({ name }) => name === open[0]) ?? this.model.current);
  }

  async #load(navigate) {
    const { model } = this;
    // What was out of the page went with it.
    for (const step of model.steps) step.isGone ||= !model.order.includes(step);
    for (const field of model.fields) field.isGone ||= !field.isPresent;
    await navigate();
    const { typed } = await this.#act('look');
    for (const field of model.presentFields)
      if (meaningOf(field.typed) === meaningOf(typed[field.name])) field.typed = typed[field.name];
    const wanted = model.current;
    if (this.#isLoading) await this.#followOpenStep();
    else model.reload();
    this.#isLoading ||= model.current !== wanted;
  }

  /** Starts a move. If a check holds it up, the user does something else meanwhile. */
  async #move(label, action, press, inModel) {
    const { model } = this;
    const { meanwhile } = action;
    const from = model.current;
    const skipped = new Set(model.skipped);
    const sentBefore = model.sent.length;
    // Only Next is sure to run a check. Other moves may rest on a pass.
    const mustWait = label.startsWith('Next') && from !== model.path.at(-1);
    const mayWait = model.path.some(({ check }) => check) && meanwhile !== 'nothing';
    this.log.push(label);
    if (mayWait) await this.#act('hold');
    await press();

    // The page may have been left already, and then nothing is waiting.
    const isWaiting = mayWait && (await this.#act('waiting').catch(() => false));
    if (mayWait && mustWait)
      assert.equal(isWaiting, !!from.check && !model.breaksRules(from), 'The check runs');
    const isVoided = isWaiting && (await this.#interrupt(action, press));
    if (!isVoided) inModel();
    const isSent = model.sent.length > sentBefore;
    const hasLeft = isSent && !model.settings.ajax && !isWaiting;
    if (mayWait && !hasLeft) await this.#act('release');

    if (isSent) await this.#afterSending();
    else await this.#act('rest');
    if (isSent) return;
    if (model.current !== from) this.#isLoading = false;
    else if (!isVoided && skipped.size === model.skipped.size && model.failsCheck(from))
      this.saw('a failed check');
  }

  /** Gives whether the move has been called off. */
  async #interrupt(action, press) {
    const { model } = this;
    const { meanwhile } = action;
    this.log.push(`While a check waits: ${meanwhile}`);
    this.saw('a slow check');
    await this.compare();
    if (meanwhile === 'again') await press();
    if (meanwhile === 'edit') return this.edit(action);
    if (meanwhile === 'reload') {
      await this.reload();
      await this.#act('hold');
      return true;
    }
    const goesBack = meanwhile === 'back' && model.current !== model.path[0];
    if (goesBack) await this.back();
    return goesBack;
  }

  async #afterSending() {
    const { model, page } = this;
    await until(() => this.requests().length >= model.sent.length, 'the form to be sent');
    this.saw('a sending');
    if (!model.settings.ajax) {
      this.log.push("Sent; then the browser's Back");
      await page.waitForURL('**/send');
      // Skip on the last step has sent the form, and that step is the one to come back to.
      model.open(model.current);
      return this.#load(() => page.goBack());
    }
    this.log.push(this.isAccepted ? 'Sent and accepted; then a reload' : 'Sent and refused');
    await this.#act('rest');
    model.open(model.current);
    if (!this.isAccepted) return;
    assert.deepEqual((await this.#act('look')).shown, []);
    model.clear();
    this.#isLoading = true;
    await this.#load(() => page.reload());
  }
}
