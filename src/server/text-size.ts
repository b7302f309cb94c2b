/** Whether `text` takes more than `limit` bytes in UTF-8. */
export function isLongerThan(text: string, limit: number): boolean {
  // A character takes one to three bytes, so most texts need no encoding.
  if (text.length > limit || text.length * 3 <= limit) return text.length > limit;
  return new TextEncoder().encode(text).length > limit;
}
