// Browsers move among radios in the markup's order, whatever order they are shown in.
import { setAttribute } from '../../dom/controls/added-nodes.js';
import { originOf } from '../../dom/page/events.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';

const OFFSETS: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

let isTabbing = false;

function noteTab(event: Event): void {
  isTabbing = event.type === 'keydown' && (event as KeyboardEvent).key === 'Tab';
}

/** `radiosSeen` gives the radios that can be chosen, in the order that they are shown. */
export function followSeenOrder(host: HTMLElement, radiosSeen: () => ControlElement[]): void {
  for (const type of ['keydown', 'keyup', 'pointerdown']) addEventListener(type, noteTab, true);

  function onKey(event: KeyboardEvent): void {
    const origin = originOf(event) as ControlElement;
    const radios = origin.type === 'radio' ? radiosSeen() : [];
    const { key } = event;
    if (!radios.includes(origin) || event.altKey || event.metaKey || event.ctrlKey) return;
    if (key === 'Tab') return leave(radios.filter((radio) => radio !== origin));
    if (!OFFSETS[key]) return;
    event.preventDefault();
    const isMirrored = /Left|Right/.test(key) && origin.matches(':dir(rtl)');
    const index = radios.indexOf(origin) + OFFSETS[key] * (isMirrored ? -1 : 1);
    const radio = radios.at(index % radios.length)!;
    radio.focus();
    radio.click();
  }

  /** Until one is chosen, Firefox's Tab stops at the markup's first. */
  function onFocus(event: FocusEvent): void {
    const origin = originOf(event) as ControlElement;
    const radios = origin.type === 'radio' ? radiosSeen() : [];
    if (!radios.includes(origin)) return;
    for (const [index, radio] of radios.entries()) {
      setAttribute(radio, 'aria-posinset', index + 1);
      setAttribute(radio, 'aria-setsize', radios.length);
    }
    const isEntered = isTabbing && !radios.some(({ checked }) => checked);
    isTabbing = false;
    if (isEntered) radios[0]!.focus();
  }

  host.addEventListener('keydown', onKey, true);
  host.addEventListener('focusin', onFocus);
}

/** Has this Tab pass over the `others` of the group. */
function leave(others: ControlElement[]): void {
  for (const radio of others) radio.tabIndex = -1;
  setTimeout(() => others.forEach((radio) => radio.removeAttribute('tabindex')));
}
