import type { Control } from '../../core/form/tree.js';
import { hasFocus } from '../../dom/focus/focus.js';
import { hearEdit } from '../../dom/page/edits.js';
import { listen } from '../../dom/page/events.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { assertJQuery, globalJQuery } from '../../dom/page/finding-jquery.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageWorkflow, WorkflowObserver } from '../../dom/page/page-workflow.js';
import { ancestorsOf } from '../../dom/page/traversal.js';
import { isGated, requestSubmit } from '../../dom/sending/form-gate.js';
import type { JQueryLibrary } from './library.js';
import { adaptPlugin, bridgeTo, type ValidationBridge } from './validation.js';

const libraries = new Set<JQueryLibrary>();
const connected = new Set<PageWorkflow>();

/** Tells the kit of a jQuery that is no global, as in a bundle or after `noConflict(true)`. */
export function useJQuery(given: unknown): void {
  assertJQuery(given);
  const library = given as JQueryLibrary;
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
  for (const workflow of connected) {
    const form = formOf(workflow);
    if (workflow.outer || !form || !ancestorsOf(target).includes(workflow.data)) continue;
    form.sync();
    hearEdit(form, form.controlAt(target), type, isTyped);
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
  for (const workflow of connected) {
    workflow.notify('onNewRules');
    workflow.redraw();
  }
}

/** jQuery and its plugins may arrive at any time. */
function findLibraries(): void {
  for (const library of [globalJQuery(), ...libraries]) if (library) useJQuery(library);
}

function bridgeFor(form: HTMLFormElement | null | undefined): ValidationBridge | undefined {
  findLibraries();
  return form ? [...libraries].map((library) => bridgeTo(library, form)).find(Boolean) : undefined;
}

/** Hears what jQuery tells only its own listeners, and runs jQuery Validation's rules. */
export class JQuerySupport implements WorkflowObserver {
  readonly #workflow: PageWorkflow;

  constructor(workflow: PageWorkflow) {
    this.#workflow = workflow;
  }

  onConnect(signal: AbortSignal): void {
    const workflow = this.#workflow;
    connected.add(workflow);
    signal.addEventListener('abort', () => connected.delete(workflow));
    // A script's `load` comes before the next script can call `noConflict`.
    listen(document, 'load DOMContentLoaded focusin', findLibraries, signal, true);
    findLibraries();
    this.onScan();
  }

  /** Its form is replaced if an element around it is defined later. */
  onScan(): void {
    const workflow = this.#workflow;
    const form = formOf(workflow);
    if (!form) return;
    const bridge = (control: Control): ValidationBridge | undefined =>
      bridgeFor(elementOf(control).form);
    form.pageRule = (control, showing) =>
      bridge(control)?.rule(elementOf(control), showing, workflow);
    form.pageCheck = (control) => bridge(control)?.check(elementOf(control));
  }

  onReset(): void {
    bridgeFor(this.#workflow.formElement)?.reset();
  }
}
