import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { MARKUP_FILE } from './check/templates/languages.js';
import type { UsageError } from './command.js';
import { cannotRead } from './read-file.js';

/** Hidden folders, other people's code, and what builds and caches hold. */
const SKIPPED =
  /^(\..*|node_modules|bower_components|vendor|venv|site-packages|__pycache__|dist|coverage|obj)$/;

const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (it) => it.isFile(),
    () => false,
  );

async function* inFolder(folder: string): AsyncIterable<string | UsageError> {
  let entries;
  try {
    entries = await readdir(folder, { withFileTypes: true });
  } catch (error) {
    return yield cannotRead(folder, error);
  }
  for (const entry of entries.sort((first, second) => (first.name < second.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    // A link to a folder isn't followed, since it may lead back here.
    if (entry.isDirectory() && !SKIPPED.test(entry.name)) yield* inFolder(path);
    else if (MARKUP_FILE.test(entry.name) && (await isFile(path))) yield path;
  }
}

/** The path itself, or if it is a folder the markup in it. Gives an error for a folder that is shut. */
export async function* findFiles(path: string): AsyncIterable<string | UsageError> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  if (isFolder) yield* inFolder(path);
  else yield path;
}
