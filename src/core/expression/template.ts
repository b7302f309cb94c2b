const QUOTED = `'(?:\\\\.|[^\\\\'])*'|"(?:\\\\.|[^\\\\"])*"|\`[^\`]*\``;

/**
 * A brace in quotes belongs to the expression. With a stray quote it is still one, and is reported.
 * A backslash outside quotes ends the search, or `{\'{\'…` would be read to its end from each brace.
 */
const PLACEHOLDER = new RegExp(`\\{((?:[^{}'"\`\\\\]|${QUOTED})+|[^{}]+)\\}`);

/** Splits text with `{expression}` in it. Text and expressions alternate, and text comes first. */
export const splitTemplate = (template: string): string[] => template.split(PLACEHOLDER);
