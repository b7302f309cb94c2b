// How features add to what a field draws, and follow its form.
import type { ReactiveController } from 'lit';
import type { Field } from '../../core/form/tree.js';
import { elementOf } from '../page/element-private-side.js';
import { formOf, type PageForm } from '../page/page-form.js';
import { adoptStyles, type Styles } from './css.js';
import { addPageStyles } from './more-page-styles.js';

/** What a feature adds to one field. @sealed */
export interface Addition {
  /** The field has been scanned. */
  onScan?(): void;
  /** An answer or the path has changed, anywhere in its form. */
  onChange?(): void;
  beforeDraw?(): void;
  afterDraw?(root: ShadowRoot): void;
}

const addedStyles = new Set<Styles | undefined>([undefined]);

/** When they are first needed, so that a page which has no use for them doesn't match against them. */
export function addOnce(pageStyles: Styles | undefined): void {
  if (!addedStyles.has(pageStyles)) addPageStyles(pageStyles!);
  addedStyles.add(pageStyles);
}

/**
 * Gives an `onScan` that adds to each field that `asks`. An addition stays, and idles once it is no
 * longer asked for. `styles` are for the field's shadow root, and `pageStyles` for its children.
 */
export function addToFields(
  asks: (field: Field) => unknown,
  make: (field: Field) => Addition,
  styles?: Styles,
  pageStyles?: Styles,
): (form: PageForm) => void {
  const additions = new WeakMap<Field, Addition>();
  function add(field: Field): Addition {
    addOnce(pageStyles);
    const addition = make(field);
    const host = elementOf(field);
    const hostUpdated = (): void => {
      if (styles) adoptStyles(host.shadowRoot!, styles);
      addition.afterDraw?.(host.shadowRoot!);
    };
    (host as unknown as { addController(it: ReactiveController): void }).addController({
      hostUpdate: () => formOf(field)?.quietly(() => addition.beforeDraw?.()),
      hostUpdated: () => formOf(field)?.quietly(hostUpdated),
    });
    additions.set(field, addition);
    host.requestUpdate();
    return addition;
  }
  return (form) => {
    for (const field of form.contents.fields) {
      if (!additions.has(field) && (field.isBare || !asks(field))) continue;
      const addition = additions.get(field) ?? add(field);
      addition.onScan?.();
      form.followers.push(() => addition.onChange?.());
    }
  };
}
