import { isFunction } from '../core/values.js';
import { hearEdit } from '../dom/edits.js';
import { listen } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';
import { isGated, requestSubmit } from './form-gate.js';

interface JQueryEvent {
  type: string;
  target: Element;
  originalEvent?: Event;
}

type Trigger = (this: HTMLFormElement, ...parameters: unknown[]) => unknown;

/** The little of jQuery that the kit uses. It is the same from 1.12 to 4. */
export interface JQueryLibrary {
  (
    element: Element,
  ): Record<'on' | 'off', (types: string, handler: (event: JQueryEvent) => void) => unknown>;
  event: { special: Record<string, { trigger?: Trigger } | undefined> };
}

const libraries = new Set<JQueryLibrary>();
const connected = new Set<JQuerySupport>();

/** Tells the kit of a jQuery that is no global, as in a bundle or after `noConflict(true)`. */
export function useJQuery(library: unknown): void {
  if (!isFunction(library) || !('event' in library))
    throw new TypeError('useJQuery() needs the jQuery function.');
  const jQuery = library as unknown as JQueryLibrary;
  if (libraries.has(jQuery)) return;
  libraries.add(jQuery);
  gateSubmit(jQuery);
  for (const support of connected) support.relayEdits(jQuery);
}

/** `$(form).submit()` ends in `form.submit()`, which fires no event for the gate to hear. */
function gateSubmit({ event }: JQueryLibrary): void {
  const special = (event.special.submit ??= {});
  const { trigger } = special;
  special.trigger = function (...parameters) {
    if (!isGated(this)) return trigger?.apply(this, parameters);
    requestSubmit(this);
    return false;
  };
}

function findGlobal(): void {
  const { jQuery } = window as { jQuery?: unknown };
  if (isFunction(jQuery) && 'event' in jQuery) useJQuery(jQuery);
}

/** Hears what jQuery tells only its own listeners, such as select2's `change`. */
export class JQuerySupport implements FlowObserver {
  readonly #flow: Flow;
  #signal: AbortSignal | undefined;

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  onConnect(signal: AbortSignal): void {
    this.#signal = signal;
    for (const jQuery of libraries) this.relayEdits(jQuery);
    connected.add(this);
    signal.addEventListener('abort', () => connected.delete(this));
    // A script's `load` comes before the next script can call `noConflict`.
    listen(document, 'load DOMContentLoaded focusin', findGlobal, signal, true);
    findGlobal();
  }

  relayEdits(jQuery: JQueryLibrary): void {
    const flow = this.#flow;
    const relay = ({ type, target, originalEvent }: JQueryEvent): void => {
      if (originalEvent?.type === type || flow.outer) return;
      flow.sheet!.sync();
      hearEdit(flow.sheet!, flow.sheet!.seatOf(target), type, false);
    };
    jQuery(flow.element).on('input change', relay);
    this.#signal!.addEventListener('abort', () => jQuery(flow.element).off('input change', relay));
  }
}
