let segmenter: Intl.Segmenter | undefined;

/** Counts Chinese, Japanese and Thai too, which put no spaces between words. */
export function countWords(text: string): number {
  // A fixed language, so that a server gets the same count. The script picks the dictionary.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  let count = 0;
  for (const { isWordLike } of segmenter.segment(text)) if (isWordLike) count++;
  return count;
}
