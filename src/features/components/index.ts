// Custom elements and shadow roots in a form: the page's own components, and other kits' controls.
import { isCustom } from '../../dom/controls/page-control.js';
import { hearEdit, hearEvent } from '../../dom/page/edits.js';
import { listen } from '../../dom/page/events.js';
import { defineFeature, noteArrival } from '../../dom/page/features.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import type { PageForm } from '../../dom/page/page-form.js';
import { PageStep } from '../../dom/page/page-workflow.js';
import type { Found } from '../../dom/page/scan.js';
import { isReadingForm } from './form-associated.js';
import { passFocusOn } from './inner-focus.js';
import { isOtherKitsControl, OtherKitsControl } from './other-kits.js';
import { catchSubmits, keepsEnter } from './own-forms.js';
import { readLabel } from './step-labels.js';

/** Tags whose definition is awaited, so that a promise holds on to no element. */
const awaited = new Set<string>();
/** For as long as a form is in its document: the roots that are being followed. */
const followedRoots = new WeakMap<AbortSignal, WeakSet<Node>>();

function awaitDefinition(tag: string): void {
  if (awaited.has(tag) || customElements.get(tag)) return;
  awaited.add(tag);
  // A few names with a hyphen, such as SVG's `font-face`, can never be defined.
  customElements.whenDefined(tag).then(noteArrival, () => undefined);
}

/** Some kits fire only events of their own. */
function followPresses(form: PageForm, signal: AbortSignal): void {
  const lookSoon = (event: Event): void => {
    const control = form.controlIn(event);
    if (control && isCustom(control.data))
      setTimeout(() => hearEdit(form, control, 'change', true));
  };
  listen(elementOf(form.top), 'click keyup', lookSoon, signal);
}

function onScan(form: PageForm, { roots, unopened, contents }: Found): void {
  for (const node of contents.nodes) if (node instanceof PageStep) readLabel(node);
  const { signal } = form;
  if (!signal || !(roots.size || unopened.length || hasCustomControl(form))) return;
  for (const { localName } of unopened) awaitDefinition(localName);

  if (!followedRoots.has(signal)) {
    followedRoots.set(signal, new WeakSet());
    followPresses(form, signal);
  }
  const followed = followedRoots.get(signal)!;
  for (const root of roots) {
    if (followed.has(root)) continue;
    followed.add(root);
    form.watch(root);
    // `change` doesn't leave a shadow root.
    const hear = (event: Event): unknown => event.composed || hearEvent(form, event);
    if (root instanceof ShadowRoot) listen(root, 'input change', hear, signal, true);
  }
}

const hasCustomControl = ({ contents }: PageForm): boolean =>
  [...contents.controls].some((control) => control instanceof OtherKitsControl);

defineFeature('components', {
  isControl: isOtherKitsControl,
  adapt: (element) => new OtherKitsControl(element),
  isReadingForm,
  keepsEnter,
  passFocusOn,
  attach: catchSubmits,
  onScan,
});
