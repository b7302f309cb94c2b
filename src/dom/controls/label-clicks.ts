const ACTS_ITSELF = 'a[href],button,summary,input,select,textarea,[role=button],[role=link]';

/** Whether a click in a label is on something with a use of its own for it, such as a link. */
export function isForItself(click: Event): boolean {
  const path = click.composedPath();
  const acts = (target: EventTarget): unknown =>
    (target instanceof Element && target.matches(ACTS_ITSELF)) ||
    (target instanceof HTMLLabelElement && target.control);
  return click.defaultPrevented || path.slice(0, path.indexOf(click.currentTarget!)).some(acts);
}
