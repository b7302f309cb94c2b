export const MAX_EXPRESSION_LENGTH = 2000;
export const MAX_EXPRESSION_DEPTH = 64;
export const MAX_NAME_DEPTH = 32;
export const MAX_ROWS = 1000;
export const MAX_RATING_POINTS = 101;
export const MAX_MATRIX_ROWS = 500;
export const MAX_MATRIX_COLUMNS = 50;
export const MAX_RANKED_OPTIONS = 200;
export const MAX_SEARCH_OPTIONS = 100_000;
export const MAX_FILES = 500;
export const MAX_DRAFT_BYTES = 1_000_000;
export const MAX_REPLY_BYTES = 5_000_000;
export const MAX_HTML_BYTES = 5_000_000;
export const MAX_HTML_DEPTH = 512;
export const MAX_UNLISTED_VALUES = 1000;
export const MAX_ROW_PARTS = 100_000;
export const MAX_REQUEST_BYTES = 10_000_000;
export const MAX_REQUEST_ENTRIES = 50_000;

export const overLimit = (subject: string, limit: string): RangeError =>
  new RangeError(`${subject} is over the limit of ${limit}`);

/** Whether a timer can wait this many milliseconds. A longer delay overflows, and fires at once. */
export const isUsableDelay = (delay: number): boolean => delay > 0 && delay < 2 ** 31;
