/**
 * Vue can't tell that a number may be blank. For `null` it sets `value` to 0, and then removes an
 * attribute that isn't there. This takes that for what it is, as 0 would be an answer.
 */
export function hearVueBlank(field: HTMLElement & { value?: unknown }): void {
  function removeAttribute(name: string): void {
    if (name === 'value' && field.value === 0 && !field.hasAttribute(name)) field.value = null;
    Element.prototype.removeAttribute.call(field, name);
  }
  Object.defineProperty(field, 'removeAttribute', {
    value: removeAttribute,
    configurable: true,
    writable: true,
  });
}
