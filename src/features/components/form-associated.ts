// A form-associated custom element need have no members at all: the browser keeps its state.

const lastValues = new WeakMap<Element, FormDataEntryValue[]>();
let isReading = false;

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** Whether the form's data is being gathered only to read such an element. */
export const isReadingForm = (): boolean => isReading;

/** What it would post, for one that has no `value`. While it is disabled, the last that it would. */
export function postedValueOf(element: Element): unknown {
  const form = element.closest('form');
  if (form && !isReading && !element.matches(':disabled')) {
    isReading = true;
    try {
      lastValues.set(element, new FormData(form).getAll(element.getAttribute('name') ?? ''));
    } catch {
      // The form is gathering its data already.
    } finally {
      isReading = false;
    }
  }
  const values = lastValues.get(element) ?? [];
  return values.length > 1 ? values : (values[0] ?? null);
}

/** Sets one that has no `value`, as the browser does when it restores a page. */
export function restoreState(element: Element, state: unknown): void {
  (
    element as { formStateRestoreCallback?(state: unknown, mode: string): void }
  ).formStateRestoreCallback?.(state, 'restore');
}
