let segmenter: Intl.Segmenter | undefined;

/** Node 20 copies the whole text for each segment, so it gets pieces that end where a word does. */
const PIECE = /[^]{1,200}[^ \n。]*/g;

/** `isWordLike` misses numbers in WebKit, and some Chinese words in Firefox. */
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

/** Counts Chinese, Japanese and Thai too, which put no spaces between words. */
export function countWords(text: string): number {
  // A fixed language, so that a server gets the same count. The script picks the dictionary.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  let count = 0;
  for (const [piece] of text.matchAll(PIECE))
    for (const { isWordLike, segment } of segmenter.segment(piece))
      if (isWordLike || LETTER_OR_DIGIT.test(segment)) count++;
  return count;
}
