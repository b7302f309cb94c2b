import { readFileSync } from 'node:fs';

const guide = readFileSync(new URL('../../docs/frameworks.md', import.meta.url), 'utf8');

/** The code in docs/frameworks.md under this heading; `nth` counts its blocks from 0. */
export function recipe(heading, nth = 0) {
  const section = guide.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  const block = [...(section ?? '').matchAll(/^```\w+\n(.*?)^```/gms)][nth];
  if (!block) throw new Error(`docs/frameworks.md has no block ${nth} under "${heading}".`);
  return block[1];
}
