/**
 * Alpine's `x-model` listens on the field and reads `event.target.value`, which would be a number's
 * text, or one checkbox of a choice. So while an edit is at such a field, the field is its target.
 */
export function retargetForAlpine(field: HTMLElement & { type?: string }): void {
  const retarget = (event: Event): void => {
    // It reads a checkbox by `checked`, and by the text that the box posts.
    if (!('_x_model' in field) || /checkbox|radio/.test(field.type ?? '')) return;
    Object.defineProperty(event, 'target', {
      configurable: true,
      get: (): unknown =>
        event.currentTarget === field ? field : Reflect.get(Event.prototype, 'target', event),
    });
  };
  for (const type of ['input', 'change']) field.addEventListener(type, retarget, true);
}
