// Results go to standard output, and remarks to standard error.

/** Writes a line of results. It settles once the reader has taken it, so a slow one loses nothing. */
export const print = (text: string): Promise<void> =>
  new Promise((resolve) => process.stdout.write(`${text}\n`, () => resolve()));

export function remark(text: string): void {
  process.stderr.write(`${text.split('\n').map(printable).join('\n')}\n`);
}

/** Replaces what a terminal would obey: control characters, and marks that reorder a line. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd');

/** A character as JSON and TypeScript can write it in a string, such as `\u2028`. */
export const escaped = (sign: string): string =>
  `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
