import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The absolute form of a path from the project's root. */
export const inProject = (...path) => join(fileURLToPath(new URL('..', import.meta.url)), ...path);

/** Every file under a folder of the project, as sorted paths from the project's root. */
export function listFiles(folder) {
  if (!statSync(inProject(folder), { throwIfNoEntry: false })) return [];
  return readdirSync(inProject(folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name).replaceAll(sep, '/');
      return entry.isDirectory() ? listFiles(path) : path;
    })
    .sort();
}

/** A page that loads during a build gets the old file or the new one, never half of one. */
export function writeAtomically(path, text) {
  const temporary = inProject(`${path}.${process.pid}.tmp`);
  mkdirSync(dirname(temporary), { recursive: true });
  writeFileSync(temporary, text, { mode: text.startsWith('#!') ? 0o777 : 0o666 });
  renameSync(temporary, inProject(path));
}
