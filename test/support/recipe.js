import { readFileSync } from 'node:fs';

/** The code under this heading of a doc; `nth` counts its blocks from 0. */
export function recipe(heading, nth = 0, doc = 'frameworks') {
  const guide = readFileSync(new URL(`../../docs/${doc}.md`, import.meta.url), 'utf8');
  const section = guide.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  const block = [...(section ?? '').matchAll(/^```\w+\n(.*?)^```/gms)][nth];
  if (!block) throw new Error(`docs/${doc}.md has no block ${nth} under "${heading}".`);
  return block[1];
}
