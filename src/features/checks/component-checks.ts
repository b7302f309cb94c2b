import type { ReactiveElement } from 'lit';
import { isFunction, type Answers } from '../../core/values.js';
import { isOwn } from '../../dom/controls/added-nodes.js';
import { isControl, isCustom } from '../../dom/controls/page-control.js';
import { nodeFor, nodeOf, type KitElement } from '../../dom/page/element-private-side.js';
import { workflowOf, type PageStep } from '../../dom/page/page-workflow.js';
import { foreignShadow } from '../../dom/page/scan.js';
import { walk } from '../../dom/page/traversal.js';

interface CheckContext {
  value: Answers;
  signal: AbortSignal;
}

interface Component {
  validate: (context: CheckContext) => unknown;
  isWorkflow?: boolean;
}

/** The elements in a step that check themselves. They are looked for afresh, and need no wiring. */
export function componentsOf(step: PageStep): Component[] {
  const found: Component[] = [];
  const visit = (element: Element & { validate?: Component['validate'] }): true | undefined => {
    const node = nodeOf(element);
    const around = (element.parentNode as KitElement | null)?.[nodeFor]?.(element);
    if (node?.off || around?.off || element instanceof HTMLTemplateElement) return undefined;

    const workflow = node && workflowOf(node);
    if (workflow && workflow === node) {
      const validate = ({ signal }: CheckContext): unknown => {
        signal.addEventListener('abort', () => workflow.navigator.cancel());
        return !workflow.path.length || workflow.data.validate();
      };
      found.push({ validate, isWorkflow: true });
      return undefined;
    }
    // A Lit component that has only just been added has yet to draw its inputs.
    const { isUpdatePending, updateComplete } = node ? {} : (element as Partial<ReactiveElement>);
    const validate = (context: CheckContext): unknown =>
      isFunction(element.validate) ? element.validate(context) : true;
    if (isUpdatePending && element.isConnected)
      found.push({ validate: (context) => updateComplete!.then(() => validate(context)) });
    else if (isFunction(element.validate)) found.push({ validate });
    // Passing it would skip a check that may only be slow to load.
    else if (
      element.parentNode === step.data &&
      isOwn(step.data) &&
      isCustom(element) &&
      !element.matches(':defined')
    )
      found.push({
        validate: () => Promise.reject(new TypeError(`<${element.localName}> is not defined`)),
      });
    return isControl(element) ? undefined : true;
  };
  walk(step.data, true, visit, foreignShadow);
  return found;
}
