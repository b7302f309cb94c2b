// Reads text as people and their editors save it.
import { readFile, stat } from 'node:fs/promises';
import { UsageError } from './command.js';

/** Well above any limit on what is read, so that the limit's own message is the usual one. */
const MAX_FILE_BYTES = 100_000_000;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder, not a file',
  ELOOP: 'its links lead in a circle',
  ENAMETOOLONG: 'its name is too long',
};

export function cannotRead(path: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`Can't read ${path}: ${REASONS[code] ?? message}.`);
}

export function utf16ByMark([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** With no byte-order mark, UTF-16 shows in the zero beside each ASCII character. */
function utf16ByZeros(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += byte ? 0 : 1));
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16ByMark(bytes) ?? utf16ByZeros(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !hasMark }).decode(bytes);
  } catch {
    // As a stream, since some versions of Node otherwise read it as Latin-1, and lose € and ’.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Takes UTF-8, UTF-16 or Windows-1252, and drops a byte-order mark. Line ends stay as they are. */
export const decodeText = (bytes: Uint8Array): string => decode(bytes).replace(/^\ufeff+/, '');

/** A file's text, with `\n` for every line end. Throws a `UsageError` if it can't be read. */
export async function readText(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > MAX_FILE_BYTES) throw new Error('it is over 100 MB');
    const text = decodeText(await readFile(path));
    // Read on, it would seem to have no form, and so no mistake.
    if (text.slice(0, 4096).split('\0').length > 8)
      throw new Error('it is no text in UTF-8 or UTF-16');
    return text.replace(/\r\n?/g, '\n');
  } catch (error) {
    throw cannotRead(path, error);
  }
}
