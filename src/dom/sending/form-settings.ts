export type Submitter = HTMLButtonElement | null | undefined;

/** A control named `action`, `submit` or the like hides the form's own member of that name. */
export const formMember = <Key extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] =>
  Reflect.get(HTMLFormElement.prototype, key, form) as HTMLFormElement[Key];

/** A button's `formaction`, `formmethod` and the like override the form's own setting. */
export function settingOf(
  form: HTMLFormElement,
  submitter: Submitter,
  key: 'action' | 'method' | 'enctype' | 'target',
): string {
  const override = `form${key[0]!.toUpperCase()}${key.slice(1)}` as 'formAction';
  return submitter?.hasAttribute(override) ? submitter[override] : formMember(form, key);
}
