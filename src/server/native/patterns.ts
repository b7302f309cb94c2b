export function matchesPattern(pattern: RegExp, text: string): boolean {
  try {
    return pattern.test(text);
  } catch {
    // A very long text may leave the engine no room to backtrack in.
    return false;
  }
}
