import type { Draft } from '../../core/draft-format.js';
import { readAsTyped } from '../../core/form/answers.js';
import { isSelect } from '../../core/form/control-values.js';
import type { Answer, Writer } from '../../core/form/tree.js';
import type { Repeat } from '../../core/questions/repeat.js';
import { fingerprint, isBlank, own, toList, toText } from '../../core/values.js';
import { readRestorable, writeAsTyped } from '../../dom/controls/restoring-answers.js';
import { onPage } from '../../dom/controls/page-control.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import type { Prefill } from '../../dom/workflow/prefill.js';
import { noteRemovedRows, restoreRemovedRows } from './removed-rows.js';
import { isPrivate, isStorable, isUnseen, isWorkedOut } from './storable.js';

type Contents = Pick<Draft, 'answers' | 'defaults' | 'markup' | 'resets' | 'removed'>;

/** Whether its markup gives it a value. A select shows its first option even if it doesn't. */
function isPrefilled(answer: Answer, value = readAsTyped(answer)): boolean {
  const [control] = answer.controls;
  if (control && isSelect(control))
    return !!elementOf(control).querySelector('[selected]') && !isBlank(value);
  return !answer.isRepeat && !isBlank(value) && value !== false;
}

/** The default of an answer whose widget writes each value over its markup. */
function defaultUnderWidget({ controls: [first] }: Answer): string[] | undefined {
  return first && onPage(first).isOverwritten ? toList(onPage(first).notedDefault) : undefined;
}

/** Rows that only `live-min` has asked for would come back as the user's own. */
function rowsToKeep(answer: Answer): unknown[] {
  const { firstRow, rows, spare } = answer.nodes[0] as Repeat;
  return (readAsTyped(answer) as unknown[]).slice(0, firstRow + spare.countKept(rows));
}

const toStored = (answer: Answer): unknown => readRestorable(answer, (it) => !isPrivate(it));

const textsOf = (stored: unknown): string[] => toList(own(stored, 'exactly') ?? stored).map(toText);

/** The repeats that a field's key is in, each with the number of its row there. */
const repeatsAround = (key: string): [repeat: string, row: number][] =>
  [...key.matchAll(/\.(\d+)/g)].map(({ 1: row, index }) => [key.slice(0, index), +row!]);

/** The values in a draft, with those whose fields aren't here yet and those from another tab. */
export class DraftContents implements Contents {
  answers = new Map<string, unknown>();
  defaults = new Map<string, unknown>();
  markup = new Map<string, unknown>();
  resets = new Map<string, unknown>();
  removed = new Map<string, unknown>();
  /** The keys that another tab has changed since this one did. The later edit is the one kept. */
  readonly outdated = new Set<string>();

  readonly #prefill: Prefill;

  constructor(prefill: Prefill) {
    this.#prefill = prefill;
  }

  /** Takes a stored draft's values for its own, and writes them. Gives whether any is news. */
  restore({ answers, defaults, markup, resets, removed }: Contents, fields: Answer[]): boolean {
    Object.assign(this, { answers, defaults, markup, resets, removed });
    const prefill = this.#prefill;
    // The page may have had these from a link that the user has not come by this time.
    const lost = new Map(defaults);
    for (const answer of fields) {
      const { key, controls } = answer;
      // Firefox puts the answer back on reload, where it passes for the markup's before it is noted.
      const isMistaken = (): boolean =>
        fingerprint(defaultUnderWidget(answer)) === fingerprint(textsOf(answers.get(key)));
      if (resets.has(key) && isMistaken())
        onPage(controls[0]!).notedDefault = textsOf(resets.get(key));
      const isGiven = !answer.isRepeat && isPrefilled(answer);
      if (markup.has(key) && !isGiven && isStorable(answer)) lost.set(key, markup.get(key));
      if (isPrivate(answer) || (isUnseen(answer) && isGiven)) lost.delete(key);
    }
    for (const key of lost.keys()) {
      // Rows that the page gives now are other records, and take nothing from the earlier ones.
      const givers = [key, ...repeatsAround(key).map(([repeat]) => repeat)];
      if (givers.some((giver) => prefill.defaults.has(giver))) lost.delete(key);
    }
    prefill.fill(answers, 'quiet', this.#write);
    prefill.fill(lost, 'default', writeAsTyped);
    return answers.size + lost.size > 0;
  }

  hearOtherTab(theirs: Map<string, unknown>): void {
    for (const [key, value] of theirs)
      if (fingerprint(value) !== fingerprint(this.answers.get(key))) this.outdated.add(key);
    this.answers = theirs;
  }

  /** Takes in the fields as they are now. */
  update(fields: Answer[]): Contents {
    const { answers, defaults, markup, resets, removed } = this;
    const wholeRepeats = wholeRepeatsOf(fields);
    const rowCounts = new Map<string, number>();
    for (const answer of fields) {
      if (isWorkedOut(answer)) continue;
      const { key, touched, isRepeat } = answer;
      const isWhole =
        wholeRepeats.has(key) || repeatsAround(key).some(([repeat]) => wholeRepeats.has(repeat));
      if (!isStorable(answer) || (isWhole && this.#followsLiveValue(answer))) answers.delete(key);
      else if (isWhole || (touched && !(answers.has(key) && this.outdated.has(key)))) {
        answers.set(key, isRepeat ? rowsToKeep(answer) : toStored(answer));
        if (isRepeat) {
          rowCounts.set(key, (answers.get(key) as unknown[]).length);
          noteRemovedRows(answer, removed);
        }
      }
      this.#updateGiven(answer);
      const reset = answers.has(key) && defaultUnderWidget(answer);
      if (reset) resets.set(key, reset);
    }
    for (const stored of [answers, defaults, markup, resets, removed]) {
      for (const key of stored.keys())
        if (repeatsAround(key).some(([repeat, row]) => row >= rowCounts.get(repeat)!))
          stored.delete(key);
    }
    return { answers, defaults, markup, resets, removed };
  }

  /** A draft gives way to what has been entered since. */
  readonly #write: Writer = (answer, value, cause) => {
    if ((answer.touched && !answer.isInherited) || !isStorable(answer)) return true;
    if (answer.isRepeat) restoreRemovedRows(answer, this.removed.get(answer.key), this.#prefill);
    const fits = writeAsTyped(answer, value, cause);
    // The user may have emptied it, which is no change to see.
    if (fits && answer.node.field?.data.liveValue) answer.touched = true;
    return fits;
  };

  /** If it were stored, it could pass for an edit by the time that it is restored. */
  #followsLiveValue(answer: Answer): boolean {
    const { key, touched, node } = answer;
    const { defaults, rowDefaults } = this.#prefill;
    if (!node.field?.data.liveValue || touched || defaults.has(key) || rowDefaults.has(key))
      return false;
    return `${textsOf(readAsTyped(answer))}` === `${textsOf(node.field.live?.value)}`;
  }

  #updateGiven(answer: Answer): void {
    const { key } = answer;
    const isDefault = this.#prefill.defaults.has(key) || this.defaults.has(key);
    this.defaults.delete(key);
    this.markup.delete(key);
    if (answer.touched || isPrivate(answer) || this.answers.has(key)) return;
    const value = readAsTyped(answer);
    // A row may be another record next time, and a box that is no longer ticked has a new value.
    const isOpenEnded = !isUnseen(answer) && !repeatsAround(key).length && value !== true;
    const isLive = !!answer.node.field?.data.liveValue;
    if (isDefault) this.defaults.set(key, toStored(answer));
    else if (isOpenEnded && !isLive && isPrefilled(answer, value))
      this.markup.set(key, toStored(answer));
  }
}

/**
 * Rows are renumbered as one, so a resized repeat is stored whole and never mixed with a tab's. So
 * is an edited one whose rows have hidden ids, since the page may come back with other rows.
 */
function wholeRepeatsOf(fields: Answer[]): Set<string> {
  const around = (test: (answer: Answer) => boolean): string[] =>
    fields.filter(test).flatMap(({ key }) => repeatsAround(key).map(([repeat]) => repeat));
  const edited = new Set(around(({ touched }) => touched));
  const withIds = new Set(around(isUnseen));
  const isWhole = ({ isRepeat, touched, key }: Answer): boolean =>
    !!isRepeat && (touched || (edited.has(key) && withIds.has(key)));
  return new Set(fields.filter(isWhole).map(({ key }) => key));
}
