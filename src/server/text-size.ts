// The limits on text are in bytes of UTF-8.

const NOT_ASCII = /[^\0-\x7f]/;

const byteLength = (text: string): number =>
  NOT_ASCII.test(text) ? new TextEncoder().encode(text).length : text.length;

/** A character takes one to three bytes, so most texts need no measuring. */
export const isLongerThan = (text: string, limit: number): boolean =>
  text.length > limit || (text.length * 3 > limit && byteLength(text) > limit);

/** Adds up the size of many texts. */
export class TextMeter {
  bytes = 0;

  add(...texts: string[]): void {
    for (const text of texts) this.bytes += byteLength(text);
  }
}
