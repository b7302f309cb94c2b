import { Contents } from '../../core/form/form-contents.js';
import type { Form } from '../../core/form/form.js';
import type { FormNode } from '../../core/form/tree.js';
import { languageTag } from '../../locales/wording.js';
import { noteDefault } from '../controls/defaults.js';
import { setOffPath } from '../controls/disabling.js';
import {
  adapt,
  isControl,
  isCustom,
  knownControl,
  nameOf,
  NATIVE_CONTROLS,
  type PageControl,
} from '../controls/page-control.js';
import { WIDGET_TOOLS } from '../controls/widget.js';
import { features } from './features.js';
import {
  elementOf,
  nodeFor,
  nodeOf,
  prepare,
  type ControlElement,
} from './element-private-side.js';
import type { PageStep } from './page-workflow.js';
import { ancestorsOf, languageAround, shadowOf, walk } from './traversal.js';

/** What a scan has found. @sealed */
export interface Found {
  contents: Contents;
  /** Shadow roots, and hosts of slotted content, that can change unseen from the top. */
  roots: Set<Node>;
  /** Custom elements that may yet be defined or get a shadow root. */
  unopened: Element[];
}

/** @sealed */
interface Context {
  parent: FormNode | undefined;
  lang: string;
  secret: boolean;
}

/** Our own shadow roots hold no answers. */
export const foreignShadow = (element: Element): ShadowRoot | undefined =>
  nodeOf(element) ? undefined : shadowOf(element);

/** Finds every node and control of a form in the page. `rescan` is for a widget that isn't ready. */
export function scan(form: Form, rescan: () => void): Found {
  const top = elementOf(form.top);
  const contents = new Contents(form, form.contents.answers);
  const found: Found = { contents, roots: new Set(), unopened: [] };
  const { widgets, parts } = features;

  function addControl(control: PageControl, parent: FormNode, secret: boolean): void {
    const element = control.data;
    const partner = knownControl(widgets?.partnerOf(element));
    contents.addControl(control, parent, nameOf(element), partner);
    control.notePassword();
    // Until the code for widgets is here, any control may have one.
    noteDefault(control, !!(widgets?.meet(control, rescan) ?? parts?.lacks?.('widgets')));
    const { answer } = control;
    if (!answer) return;
    answer.secret ||= secret || control.isSecret;
    const filler = !answer.lastSeen && control.filledEarlyBy;
    if (!filler) return;
    answer.touched = true;
    answer.isInherited = filler !== 'user';
  }

  /** Gives whether to look inside it. */
  function addOther(element: Element, parent: FormNode): boolean {
    if (element.matches(WIDGET_TOOLS)) return false;
    if (element.localName === 'template') {
      // React and Vue give a template live children, which the form would otherwise post.
      for (const control of element.querySelectorAll<ControlElement>(NATIVE_CONTROLS))
        setOffPath(adapt(control), true);
      return false;
    }
    const root =
      element instanceof HTMLSlotElement
        ? (element.getRootNode() as ShadowRoot).host
        : shadowOf(element);
    if (root) found.roots.add(root);
    else if (isCustom(element)) found.unopened.push(element);
    if (element.hasAttribute('data-wf')) (parent.step as PageStep)?.ownButtons.push(element);
    return true;
  }

  function visit(element: Element, { parent, lang, secret }: Context): Context | undefined {
    if (element.hasAttribute('lang')) lang = languageTag(element.getAttribute('lang')!);
    secret ||= element.hasAttribute('data-wf-secret');

    const around = parent && elementOf(parent);
    const inner = around?.[nodeFor] && element.parentNode === around && around[nodeFor](element);
    if (inner) {
      // Several children may share one node.
      if (parent!.children.at(-1) !== inner) contents.addNode(inner, parent, lang);
      parent = inner;
    }

    const node = nodeOf(element);
    if (node) {
      contents.addNode(node, parent, lang, () => elementOf(node)[prepare]?.());
      if (node.answer) node.answer.secret ||= secret;
      return { parent: node, lang, secret };
    }
    if (!isControl(element))
      return addOther(element, parent!) ? { parent, lang, secret } : undefined;
    const control = adapt(element);
    if (!control.isForeign) addControl(control, parent!, secret);
    return undefined;
  }

  const outermost: Context = {
    parent: undefined,
    lang: languageTag(languageAround(top)),
    secret: ancestorsOf(top).some((element) => element.hasAttribute('data-wf-secret')),
  };
  walk(top, outermost, visit, foreignShadow);
  return found;
}
