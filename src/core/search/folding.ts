// Makes text that a reader would take for the same, the same.

/** Letters that Unicode doesn't take apart, as people type them on a keyboard that lacks them. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

/**
 * Latin, Greek and Cyrillic accents, and the vowel signs that Hebrew and Arabic mostly leave out.
 * Other marks make another letter, as in Japanese, Thai and the scripts of India. So does that of й.
 */
const ACCENTS =
  /(?<!и)\u0306|[\u0300-\u0305\u0307-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670]/g;

/** Apostrophes, which phones curl, and characters that don't show or only stretch a word. */
const SILENT = /['`‘’ʻʼ\u00ad\u0640\u200b\u200c\u200e\u200f\u2060]/g;

/** An input method shows hiragana until a word has been converted. */
const toHiragana = (katakana: string): string => String.fromCharCode(katakana.charCodeAt(0) - 0x60);

function foldLetters(text: string): string {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(ACCENTS, '')
      .replace(/[ß-ς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
      .replace(/[ァ-ヶ]/g, toHiragana)
      // So that か isn't found in が. Korean stays apart, so that half a syllable finds the whole.
      .replace(/\P{M}\p{M}+/gu, (letter) => letter.normalize())
  );
}

/** `text` without its case, its accents, its width and its spare spaces. */
export function fold(text: string): string {
  // Most labels are plain ASCII, and there may be thousands to fold at the first key.
  if (!/[^ -~]|['`]| {2}/.test(text)) return text.toLowerCase().trim();
  return foldLetters(text).replace(SILENT, '').replace(/\s+/g, ' ').trim();
}
