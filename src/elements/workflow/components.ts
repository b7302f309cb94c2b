import type { ReactiveElement } from 'lit';
import { isFunction, type Answers } from '../../core/values.js';
import { isControl } from '../../dom/controls.js';
import { memberOf, regionOf } from '../../dom/member.js';
import { isOwn } from '../../dom/own-nodes.js';
import { foreignShadow } from '../../dom/scan.js';
import type { Step } from '../../dom/step.js';
import { walk } from '../../dom/tree.js';
import { isAwaitingDefinition } from './data-steps.js';

interface CheckContext {
  value: Answers;
  signal: AbortSignal;
}

interface Component {
  validate: (context: CheckContext) => unknown;
  isWorkflow?: boolean;
}

/** The elements in a step that check themselves. They are looked for afresh, and need no wiring. */
export function componentsOf(step: Step): Component[] {
  const found: Component[] = [];
  const visit = (element: Element & { validate?: Component['validate'] }): true | undefined => {
    const region = memberOf(element);
    const around = memberOf(element.parentNode)?.element[regionOf]?.(element);
    if (region?.off || around?.off || element instanceof HTMLTemplateElement) return undefined;

    const flow = region?.flow;
    if (flow && flow === region) {
      const validate = ({ signal }: CheckContext): unknown => {
        signal.addEventListener('abort', () => flow.navigator.cancel());
        return !flow.path.length || flow.element.validate();
      };
      found.push({ validate, isWorkflow: true });
      return undefined;
    }
    // A Lit component that has only just been added has yet to draw its inputs.
    const { isUpdatePending, updateComplete } = region ? {} : (element as Partial<ReactiveElement>);
    const validate = (context: CheckContext): unknown =>
      isFunction(element.validate) ? element.validate(context) : true;
    if (isUpdatePending && element.isConnected)
      found.push({ validate: (context) => updateComplete!.then(() => validate(context)) });
    else if (isFunction(element.validate)) found.push({ validate });
    // Passing it would skip a check that may only be slow to load.
    else if (
      element.parentNode === step.element &&
      isOwn(step.element) &&
      isAwaitingDefinition(element)
    )
      found.push({
        validate: () => Promise.reject(new TypeError(`<${element.localName}> is not defined`)),
      });
    return isControl(element) ? undefined : true;
  };
  walk(step.element, true, visit, foreignShadow);
  return found;
}
