let segmenter: Intl.Segmenter | undefined;

/** Node 20 copies the whole text for each segment, so it gets pieces that end where a word does. */
const PIECE = /[^]{1,200}[^ \n。]{0,800}/g;

/** `isWordLike` misses numbers in WebKit, and some Chinese words in Firefox. */
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

/** Engines differ on a stop or a colon between letters, but not on an apostrophe or a space. */
const unify = (piece: string): string => piece.replace(/[.．]/g, "'").replace(/[:：]/g, ' ');

/** Segmenting is slow, so beyond this many characters only spaces part words. */
const MOST_SEGMENTED = 200_000;

/** Counts Chinese, Japanese and Thai too, which put no spaces between words. */
export function countWords(text: string): number {
  // A fixed language, so that a server gets the same count. The script picks the dictionary.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  let count = 0;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (index > MOST_SEGMENTED) count += piece.match(/\S+/g)?.length ?? 0;
    else
      for (const { isWordLike, segment } of segmenter.segment(unify(piece)))
        if (isWordLike || LETTER_OR_DIGIT.test(segment)) count++;
  }
  return count;
}
