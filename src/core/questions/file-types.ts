// Which files an `accept` lets through. A browser guesses a file's type from its name, and on some
// systems has no guess or an odd one, such as Excel's for a CSV. So the name counts here too.
import { formatList } from '../../locales/formats.js';

/** The endings of the files that `image/*` and its kin stand for. */
const FAMILIES = new Map([
  ['image', /^(avif|bmp|gif|hei[cf]|jpe?g|png|svg|tiff?|webp)$/],
  ['audio', /^(aac|flac|m4a|mp3|ogg|opus|wav)$/],
  ['video', /^(avi|m4v|mkv|mov|mp4|webm)$/],
  ['text', /^(csv|md|txt)$/],
]);

/** The usual ending of each common type, by the last word of that type. */
const ENDINGS = new Map([
  ['jpeg', 'jpg'],
  ['plain', 'txt'],
  ['markdown', 'md'],
  ['msword', 'doc'],
  ['wordprocessingml.document', 'docx'],
  ['ms-excel', 'xls'],
  ['spreadsheetml.sheet', 'xlsx'],
  ['svg+xml', 'svg'],
]);

export const isValidType = (type: string): boolean => /^(\.[^*\s]+|[^/\s]+\/[^/\s]+)$/.test(type);

export const typesIn = (accept = ''): string[] =>
  accept
    .toLowerCase()
    .split(',')
    .map((type) => type.split(';')[0]!.trim())
    .filter(Boolean);

/** Such as `pdf`, for `.pdf` or `application/pdf`. A family or a rare type has none. */
function endingOf(type: string): string | undefined {
  if (type.startsWith('.')) return type.slice(1);
  for (const [word, ending] of ENDINGS) if (type.endsWith(word)) return ending;
  return /\/(\w{2,4})$/.exec(type)?.[1];
}

function isOfType(file: Pick<File, 'name' | 'type'>, type: string): boolean {
  const name = file.name.toLowerCase();
  const [family, kind] = type.split('/') as [string, string?];
  if (kind !== '*') {
    const ending = endingOf(type);
    return file.type.split(';')[0] === type || (!!ending && name.endsWith(`.${ending}`));
  }
  const ending = /\.(\w+)$/.exec(name)?.[1] ?? '';
  return (
    family === '*' || file.type.startsWith(`${family}/`) || !!FAMILIES.get(family)?.test(ending)
  );
}

/** As in the browser, what is neither an ending nor a type is passed over. */
export function isAccepted(file: Pick<File, 'name' | 'type'>, accept?: string): boolean {
  const types = typesIn(accept).filter(isValidType);
  return !types.length || types.some((type) => isOfType(file, type));
}

/** "PDF, JPG or PNG". Gives nothing unless each type has such a name. */
export function nameTypes(accept: string | undefined, lang: string): string | undefined {
  const endings = typesIn(accept).filter(isValidType).map(endingOf);
  if (!endings.every(Boolean)) return undefined;
  const names = new Set(endings.map((ending) => ending!.toUpperCase()));
  return formatList([...names], lang, 'or');
}
