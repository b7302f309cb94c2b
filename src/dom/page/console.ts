const told = new WeakMap<Element, Set<string>>();

/** Tells the author of a mistake in `element`, once. The message says how to mend it. */
export function report(element: Element, message: string, level: 'error' | 'warn' = 'error'): void {
  const messages = told.get(element) ?? new Set();
  if (messages.has(message)) return;
  told.set(element, messages.add(message));
  const { localName, name } = element as HTMLInputElement;
  // The console would read a lone percent sign as a format.
  const text = `<${localName}${name ? ` name="${name}"` : ''}> ${message}`;
  console[level](text.replaceAll('%', '%%'), element);
}

/** Runs `work`. If it throws, as it does at a limit, tells the author instead. */
export function reporting<Result>(
  element: Element,
  work: () => Result,
  prefix = '',
): Result | undefined {
  try {
    return work();
  } catch (error) {
    report(element, `${prefix}${(error as Error).message}.`);
    return undefined;
  }
}
