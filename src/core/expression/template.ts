const QUOTED = `'(?:\\\\.|[^\\\\'])*'|"(?:\\\\.|[^\\\\"])*"`;

/** A brace in quotes belongs to the expression. With a stray quote it is still one, and is reported. */
const PLACEHOLDER = new RegExp(`\\{((?:[^{}'"]|${QUOTED})+|[^{}]+)\\}`);

/** Splits text with `{expression}` in it. Text and expressions alternate, and text comes first. */
export const splitTemplate = (template: string): string[] => template.split(PLACEHOLDER);
