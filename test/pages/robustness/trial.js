// Does each action to the page and to the model, and compares the two.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { until } from '../../support/until.js';
import { TEXT_KINDS } from './formulas.js';
import { meaningOf } from './model.js';
import { OPTIONS, QUESTIONS } from './questions.js';
import { fieldMarkup, pick, picked, stepMarkup } from './random-forms.js';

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
  reset: 1,
  forceOut: 2,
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

/** Whether mere spaces count as the answer that ends following is left open. */
const textsFor = ({ liveValue, liveMin }) =>
  liveValue || liveMin ? TEXTS.map((text) => text.trim()) : TEXTS;
const namesOf = (items) => items.map(({ name }) => name);

export class Trial {
  /** What has been done, for a failure's report. */
  log = [];
  /** Whether the server is to accept the next request. */
  isAccepted = false;
  /** How often the browser has asked whether to leave, since the last move began. */
  questions = 0;
  /** Until the user moves, the kit may still be making for the step that a draft names. */
  #isLoading = true;
  /** The value when it was last compared, unless the form has started afresh since. */
  #lastValue = {};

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
    const { announced, draft, asksToLeave, ...seen } = await this.#act('look');
    assert.deepEqual(seen, {
      open: [model.current.name],
      shown: namesOf(model.shownIn(model.current)),
      usable: model
        .questionsIn(model.current)
        .flatMap((field) => Array(model.usableIn(field)).fill(field.name)),
      wording: model.wording,
      typed: Object.fromEntries(model.presentQuestions.map(({ name, typed }) => [name, typed])),
      entries: model.entries,
      path: namesOf(model.path),
      value: model.value,
    });
    assert.deepEqual(this.requests(), model.sent);
    assert.equal(asksToLeave, model.asksToLeave ?? asksToLeave, 'Whether leaving asks first');
    this.#compareOutputs(announced, draft);
    for (const name of model.happenings) this.saw(name);
  }

  #compareOutputs(announced, draft) {
    const { value, fields } = this.model;
    assert.doesNotMatch(draft ?? '', /\.[wz]"/, "A row's output is in the draft");
    for (const { name } of fields.filter(({ kind }) => kind === 'output')) {
      assert.ok(!draft?.includes(`"${name}"`), `${name} is in the draft`);
      if (!(name in value && name in this.#lastValue) || value[name] === this.#lastValue[name])
        continue;
      assert.equal(announced[name], value[name], `wf-change for ${name}`);
      this.saw('a changed output');
    }
    this.#lastValue = value;
  }

  /** Gives whether an answer has changed. */
  async edit({ which, how }) {
    const { model } = this;
    const field = picked(model.questionsIn(model.current), which);
    if (!field) return false;
    const before = meaningOf(field.typed);
    await this.#enter(field, how);
    return meaningOf(field.typed) !== before;
  }

  /** Mends the step and goes on, or few forms would ever be sent. */
  async proceed(action) {
    const { model } = this;
    for (const field of model.current.fields) {
      // Live limits may leave no answer that passes.
      for (let how = 0; how < 9 && model.askedIn(model.current).includes(field); how++) {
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
    const buttons = step.isDeadEnd ? [] : ['key', 'click', 'double click', 'key'];
    const way = picked([...buttons, ...(input ? ['Enter'] : []), 'call'], action.how);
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
      if (model.settings.layout === 'progress') return this.#act('call', 'goTo', target.name);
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
    const { length } = field.answer;
    if (field.min === field.max) return;
    const row = how % length;
    const adds = length === field.min || (length < field.max && which > 60);
    this.log.push(adds ? `Add a row to ${field.name}` : `Remove row ${row} of ${field.name}`);
    await this.#press(field.name, ...(adds ? ['add'] : ['remove', row]));
    const rows = adds ? [...field.typed, ''] : field.typed.toSpliced(row, 1);
    model.change(() => model.enter(field, rows, 'user', rows.length));
    if (adds) await this.#enter(field, length);
    this.saw('a resized repeat');
  }

  async setValue({ which, how }) {
    const { model } = this;
    const field = picked(model.presentQuestions, which);
    if (!field) return;
    const option = picked(OPTIONS, how);
    if (!model.isOffered(field, option)) return;
    const rows = TEXTS.slice(Math.min(how % 3, 3 - (field.min ?? 0)), 3);
    const [value, typed = value] = QUESTIONS[field.kind]?.given(how) ??
      {
        number: [how, `${how}`],
        checkbox: [how > 60],
        radios: [option],
        select: [option],
        several: [[option]],
        repeat: [rows.map((x) => ({ x })), rows],
      }[field.kind] ?? [picked(textsFor(field), how)];
    const enter = () => model.enter(field, typed, 'script', rows.length);
    await this.#change(enter, 'setValue', { [field.name]: value });
  }

  /** A value arrives with no event, and Next follows before the kit has had a reason to look. */
  async autofill(action) {
    const { model } = this;
    const texts = model.presentFields.filter(({ kind }) => TEXT_KINDS.includes(kind));
    const field = picked(texts, action.which);
    if (!field || this.#isLoading) return;
    const text = picked(textsFor(field), action.how);
    model.change(() => model.enter(field, text, 'script'));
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

  async reset() {
    this.log.push('Reset');
    this.#forgetAbsent();
    await this.#act('call', 'reset');
    this.model.clear();
    this.#lastValue = {};
    this.#isLoading = false;
  }

  /** Tries to send the form past a dead end. Which step that opens is not the point. */
  async forceOut() {
    for (const button of ['unchecked', undefined]) {
      // Opening a skipped step may take the dead end off the path.
      if (!this.model.deadEnd) return;
      this.log.push(`requestSubmit(${button ?? ''})`);
      await this.#act('requestSubmit', button);
      await this.#act('rest');
      await this.#followOpenStep();
    }
    this.saw('a try at a dead end');
  }

  #act(...parameters) {
    return this.page.evaluate((given) => window.act(...given), parameters);
  }

  async #press(...part) {
    await this.#act('focusPart', ...part);
    await this.page.keyboard.press('Enter');
  }

  /** What a user can do in one field. */
  #userIn(name) {
    const { keyboard } = this.page;
    return {
      keyboard,
      press: (index, key) => this.#act('focusControl', name, index).then(() => keyboard.press(key)),
      pressPart: (part, index, key) =>
        this.#act('focusPart', name, part, index).then(() => keyboard.press(key)),
      type: async (index, text) => {
        await this.#act('focusControl', name, index);
        await (text ? keyboard.insertText(text) : keyboard.press('Backspace'));
      },
      upload: (file) => this.#act('upload', name, file),
    };
  }

  /** Types in a field, or picks one of its options. `how` decides what. */
  async #enter(field, how) {
    const { keyboard } = this.page;
    const { model } = this;
    const { name, kind } = field;
    const offered = OPTIONS.filter((it) => model.isOffered(field, it));
    const option = picked(offered, how);
    let { typed, firmRows } = field;
    if (!model.usableIn(field)) return;
    if (kind in QUESTIONS) {
      typed = await QUESTIONS[kind].enter(this.#userIn(name), typed, how);
      this.saw(`an edited ${kind}`);
    } else if (kind === 'select') {
      await this.#act('focusControl', name, 0);
      const below = offered.find((it) => OPTIONS.indexOf(it) > OPTIONS.indexOf(typed));
      await keyboard.press(below ? 'ArrowDown' : 'ArrowUp');
      typed = below ?? offered.findLast((it) => it !== typed);
    } else if (/checkbox|radios|several/.test(kind)) {
      await this.#act('focusControl', name, kind === 'checkbox' ? 0 : OPTIONS.indexOf(option));
      await keyboard.press('Space');
      if (kind === 'several') typed = OPTIONS.filter((o) => typed.includes(o) !== (o === option));
      else typed = kind === 'radios' ? option : !typed;
    } else {
      const row = kind === 'repeat' ? how % field.answer.length : 0;
      const text = picked(kind === 'number' ? NUMBERS : textsFor(field), Math.floor(how / 3));
      await this.#act('focusControl', name, row);
      await (text ? keyboard.insertText(text) : keyboard.press('Backspace'));
      if (kind === 'repeat' && text !== typed[row]) firmRows = Math.max(firmRows, row + 1);
      typed = kind === 'repeat' ? typed.with(row, text) : text;
    }
    this.log.push(`Enter ${JSON.stringify(typed)} in ${name}`);
    model.change(() => model.enter(field, typed, 'user', firmRows));
  }

  /** A check's pass lapses only by earlier answers, so no step goes before the one that it reads. */
  async #placeStep(step, how) {
    const { model } = this;
    const others = model.order.filter((other) => other !== step);
    const order = others.toSpliced(how % (others.length + 1), 0, step);
    const readsAhead = ({ check }, index) =>
      check && order.indexOf(model.stepOf(model.field(check.on))) > index;
    // Nor does a step come under an ending or a group that may read it, which would be a circle.
    const endsEarlier = (it, place) =>
      (it.endIf || it.isDeadEnd) && order.slice(place).some(({ index }) => index < it.index);
    const previous = order[order.indexOf(step) - 1];
    const group = previous?.group;
    if (order.some(readsAhead) || order.some(endsEarlier) || group?.index > step.index) return;
    const place = () => {
      model.order = order;
      step.group = group;
    };
    await this.#change(place, 'place', {
      name: step.name,
      markup: stepMarkup(model, step),
      previous: previous?.name,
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

  /** What is out of the page when it loads or is reset never comes back. */
  #forgetAbsent() {
    const { model } = this;
    for (const step of model.steps) step.isGone ||= !model.order.includes(step);
    for (const field of model.fields) field.isGone ||= !field.isPresent;
  }

  async #load(navigate) {
    const { model, page } = this;
    this.#forgetAbsent();
    this.#lastValue = {};
    if (!model.settings.hasDraft) {
      // A new visit, so that the browser puts nothing back either.
      await page.goto(new URL('/form?again', page.url()).href + this.log.length);
      return model.clear();
    }
    await navigate();
    const { typed } = await this.#act('look');
    for (const field of model.presentQuestions)
      if (meaningOf(field.typed) === meaningOf(typed[field.name])) field.typed = typed[field.name];
    model.restoreDraft();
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
    this.questions = 0;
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
      assert.equal(this.questions, 0, 'Sending asks whether to leave');
      // Skip on the last step has sent the form, and that step is the one to come back to.
      model.open(model.current);
      return this.#load(() => page.goBack());
    }
    this.log.push(this.isAccepted ? 'Sent and accepted; then a reload' : 'Sent and refused');
    await this.#act('rest');
    model.open(model.current);
    if (!this.isAccepted) return;
    const { shown, asksToLeave } = await this.#act('look');
    assert.deepEqual({ shown, asksToLeave }, { shown: [], asksToLeave: false });
    model.clear();
    this.#isLoading = true;
    await this.#load(() => page.reload());
  }
}
