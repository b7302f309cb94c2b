import { isFunction } from '../core/values.js';
import { hearEdit } from '../dom/edits.js';
import { listen } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';
import { hasFocus } from '../dom/focus.js';
import { ancestorsOf } from '../dom/tree.js';
import { isGated, requestSubmit } from './form-gate.js';
import type { JQueryLibrary } from './jquery-library.js';
import { adaptPlugin, bridgeTo, type ValidationBridge } from './jquery-validation.js';

const libraries = new Set<JQueryLibrary>();
const connected = new Set<Flow>();

const isJQuery = (value: unknown): value is JQueryLibrary => isFunction(value) && 'event' in value;

/** Tells the kit of a jQuery that is no global, as in a bundle or after `noConflict(true)`. */
export function useJQuery(library: unknown): void {
  if (!isJQuery(library)) throw new TypeError('useJQuery() needs the jQuery function.');
  adaptPlugin(library, noteNewRules);
  if (libraries.has(library)) return;
  libraries.add(library);
  onTrigger(library, 'input', relayEdit);
  onTrigger(library, 'change', relayEdit);
  onTrigger(library, 'submit', gateSubmit);
}

/**
 * `.trigger()` fires no native event. This hears it before any handler can stop it, and a
 * `listener` that gives `true` takes it over.
 */
function onTrigger(
  { event }: JQueryLibrary,
  type: string,
  listener: (target: Element, type: string) => boolean | void,
): void {
  const special = (event.special[type] ??= {});
  const { trigger } = special;
  special.trigger = function (...parameters) {
    return !listener(this, type) && trigger?.apply(this, parameters);
  };
}

function relayEdit(target: Element, type: string): void {
  // A mask swallows the user's key, and then writes the text by script.
  const isTyped = !!window.event?.isTrusted && window.event.target === target && hasFocus(target);
  for (const { element, outer, sheet } of connected) {
    if (outer || !sheet || !ancestorsOf(target).includes(element)) continue;
    sheet.sync();
    hearEdit(sheet, sheet.seatOf(target), type, isTyped);
  }
}

/** `$(form).submit()` ends in `form.submit()`, which would pass the gate by. */
function gateSubmit(target: Element): boolean {
  const form = target as HTMLFormElement;
  // A handler that calls it has been let through already, and a form ignores a second request.
  const isSubmitting = window.event?.type === 'submit' && window.event.target === form;
  if (isSubmitting || !isGated(form)) return false;
  requestSubmit(form);
  return true;
}

function noteNewRules(): void {
  for (const flow of connected) {
    flow.notify('onNewRules');
    flow.redraw();
  }
}

/** jQuery and its plugins may arrive at any time. */
function findLibraries(): void {
  for (const library of [(window as { jQuery?: unknown }).jQuery, ...libraries])
    if (isJQuery(library)) useJQuery(library);
}

function bridgeFor(form: HTMLFormElement | null | undefined): ValidationBridge | undefined {
  findLibraries();
  return form ? [...libraries].map((library) => bridgeTo(library, form)).find(Boolean) : undefined;
}

/** Hears what jQuery tells only its own listeners, and gives jQuery Validation its say. */
export class JQuerySupport implements FlowObserver {
  readonly #flow: Flow;

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  onConnect(signal: AbortSignal): void {
    const flow = this.#flow;
    connected.add(flow);
    signal.addEventListener('abort', () => connected.delete(flow));
    // A script's `load` comes before the next script can call `noConflict`.
    listen(document, 'load DOMContentLoaded focusin', findLibraries, signal, true);
    findLibraries();
    this.onScan();
  }

  /** Its sheet is replaced if an element around it is defined later. */
  onScan(): void {
    const flow = this.#flow;
    const { sheet } = flow;
    if (!sheet) return;
    sheet.pageRule = (control, showing) => bridgeFor(control.form)?.rule(control, showing, flow);
    sheet.pageCheck = (control) => bridgeFor(control.form)?.check(control);
  }

  onReset(): void {
    bridgeFor(this.#flow.form)?.reset();
  }
}
