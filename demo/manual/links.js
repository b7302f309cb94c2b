// Where a file of the project is in the site.
import { posix } from 'node:path';

export function sitePathOf(path) {
  if (path === 'README.md') return 'manual/index.html';
  if (path.startsWith('docs/')) return `manual/${path.slice(5).replace(/\.md$/, '.html')}`;
  // As text, since a static host would run or download the others.
  return `manual/source/${path}.txt`;
}

/** A link of the page at `from`, as the site has it. `file` is the project's file that it names. */
export function resolveLink(href, from) {
  if (/^([a-z]+:|#)/.test(href)) return { href };
  const [path, hash = ''] = href.split(/(?=#)/);
  const file = posix.join(posix.dirname(from), path);
  const example = /^demo\/examples\/([\w-]+)\.html$/.exec(file)?.[1];
  const relative = (to) => posix.relative(posix.dirname(sitePathOf(from)), to);
  if (example) return { href: `${relative('index.html')}?example=${example}` };
  return { href: relative(sitePathOf(file)) + hash, file };
}
