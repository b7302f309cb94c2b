/** A browser that lacks the `v` flag reads its `pattern` attributes with `u`. */
const FLAG = 'unicodeSets' in RegExp.prototype ? 'v' : 'u';

/** Reads a `pattern` as a browser does. Throws a `SyntaxError` where that would ignore it. */
export const wholePattern = (pattern: string): RegExp =>
  // Alone first, or the brackets put around it would mend `a)(b`.
  new RegExp(`^(?:${new RegExp(pattern, FLAG).source})$`, FLAG);
