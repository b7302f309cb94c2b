// The browser moves a slider into its limits at once, and forgets where it stood. A live limit
// may come just after the value, or pass through `1` on the way to `1000`.
import type { Change } from '../../core/form/answers.js';
import type { Control, FormNode } from '../../core/form/tree.js';
import { toText } from '../../core/values.js';
import { onPage } from '../../dom/controls/page-control.js';
import { setProperty } from '../../dom/controls/writing.js';

/** Where the user, a draft or a script has put each. */
const wanted = new WeakMap<Control, string>();

const slidersOf = ({ controls, data }: FormNode): Control[] =>
  data.liveMin || data.liveMax ? controls.filter(({ type }) => type === 'range') : [];

export function noteWrites(node: FormNode): void {
  for (const slider of slidersOf(node)) {
    onPage(slider).writeOwn ??= (value, onWritten) => {
      wanted.set(slider, toText(value));
      setProperty(slider, 'value', toText(value), onWritten);
    };
  }
}

export function noteMoves(changes: Change[]): void {
  for (const { node, cause, isCalculated } of changes)
    if (cause === 'user' && !isCalculated)
      for (const slider of slidersOf(node)) wanted.set(slider, slider.data.value!);
}

/** Puts a field's slider back, as far as its new limits allow. Gives whether it has one. */
export function restoreSlider(node: FormNode): boolean {
  const sliders = slidersOf(node);
  for (const slider of sliders)
    if (wanted.has(slider)) setProperty(slider, 'value', wanted.get(slider));
  return sliders.length > 0;
}
