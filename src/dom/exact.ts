// An answer's value doesn't always say what the user sees. Drafts and morphs keep the rest too.
import { fingerprint, isBlank, isObject, isText, toList } from '../core/values.js';
import { isCheckable, isChecked, isSelect, type Control } from './controls.js';
import { extraOf, setExtra } from './widgets/index.js';
import { writeChoices, writeControls, type OnWritten } from './writing.js';

interface Exact {
  exactly: unknown;
  /** The places of the chosen options or boxes, where their values are blank or not their own. */
  at?: unknown;
  /** What a widget holds beside the text, such as a phone number's country. */
  widget?: unknown;
}

type Choice = Control | HTMLOptionElement;

const choicesOf = (controls: Control[]): Choice[] =>
  controls.flatMap((control): Choice[] =>
    isSelect(control) ? [...control.options] : isCheckable(control) ? [control] : [],
  );

const isChosen = (choice: Choice): boolean =>
  choice instanceof HTMLOptionElement ? choice.selected : isChecked(choice);

/** `value` is what `controls` hold, and is given back as it is if it says all. */
export function toExact(controls: Control[], value: unknown): unknown {
  const widget = controls.length === 1 && !isBlank(value) && extraOf(controls[0]!);
  if (widget) return { exactly: value, widget };
  const choices = choicesOf(controls);
  const chosen = choices.filter(isChosen);
  const values = new Set(chosen.map((choice) => choice.value));
  const isVague =
    choices.some((choice) => !isChosen(choice) && values.has(choice.value)) ||
    // A blank that has been chosen differs from no answer. A select's first option is its prompt.
    (isBlank(value) && chosen.some((choice) => !('index' in choice) || choice.index > 0));
  return isVague ? { exactly: value, at: chosen.map((choice) => choices.indexOf(choice)) } : value;
}

/** Writes a value, or what `toExact` gave. Gives `false` if an option for it is missing. */
export function writeExact(
  controls: Control[],
  isList: boolean,
  given: unknown,
  onWritten?: OnWritten,
): boolean {
  if (!isObject(given) || !('exactly' in given))
    return writeControls(controls, isList, given, onWritten);
  const { exactly, at, widget } = given as unknown as Exact;
  if (isText(widget) && controls[0]) setExtra(controls[0], widget);
  const choices = choicesOf(controls);
  const chosen = toList(at).flatMap((place) => choices[Number(place)] ?? []);
  // The options may have changed since, and then the value is all that there is to go by.
  const values = chosen.map(({ value }) => value);
  const isSame = exactly === true || fingerprint(values) === fingerprint(toList(exactly));
  if (!chosen.length || !isSame) return writeControls(controls, isList, exactly, onWritten);
  writeChoices(controls, chosen, onWritten);
  return true;
}
