import { MAX_FILES, overLimit } from '../../core/limits.js';
import type { FileAttributes } from '../../core/questions/file.js';
import { parseSize } from '../../core/questions/file-sizes.js';
import { isValidType, typesIn } from '../../core/questions/file-types.js';
import { report } from '../../dom/page/console.js';

/** Tells the author of each attribute that can't do what it is meant to. */
export function reportMistakes(element: HTMLElement & FileAttributes): void {
  const { name, accept, maxSize, multiple, min = 0, max = 0 } = element;
  if (!name) report(element, 'needs a name, or it posts nothing.');
  if (maxSize && !parseSize(maxSize))
    report(element, `has the unreadable max-size "${maxSize}". Write it like 2MB or 500kB.`);
  for (const type of typesIn(accept).filter((it) => !isValidType(it)))
    report(element, `has "${type}" in accept. Write it like .pdf or image/*, with commas between.`);
  if (!multiple && Math.max(min, max) > 1)
    report(element, 'takes one file, whatever its min and max. Add multiple.');
  if (Math.max(min, max) > MAX_FILES)
    report(element, `${overLimit('The count', `${MAX_FILES} files`).message}.`);
}
