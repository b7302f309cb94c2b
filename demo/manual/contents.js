// The manual's pages, in the order and the groups that the README gives them.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { marked } from 'marked';
import { inProject, listFiles } from '../../scripts/files.js';

export const readPage = (path) => readFileSync(inProject(path), 'utf8');

export const tokensOf = (path) => marked.lexer(readPage(path));

export const titleOf = (path) => tokensOf(path).find(({ type }) => type === 'heading').text;

/** The pages in the folder of the same name, as `docs/questions/` is for `docs/questions.md`. */
function pagesUnder(path) {
  const index = readPage(path);
  const placeOf = (page) => index.indexOf(`(${posix.relative(posix.dirname(path), page)}`);
  return listFiles(path.replace(/\.md$/, ''))
    .sort((first, second) => placeOf(first) - placeOf(second))
    .map((page) => ({ path: page, title: titleOf(page) }));
}

function pageIn([name, topic]) {
  const { href, text } = name.tokens.find(({ type }) => type === 'link');
  return { path: href, title: text, topic: topic.text, pages: pagesUnder(href) };
}

/** Gives `{ title, pages }` for each group. A page is `{ path, title, topic, pages }`. */
export function contents() {
  const tokens = tokensOf('README.md');
  const start = tokens.findIndex(({ type, text }) => type === 'heading' && text === 'Docs');
  const groups = [];
  let title;
  for (const token of tokens.slice(start)) {
    if (token.type === 'heading') title = token.text;
    if (token.type === 'table') groups.push({ title, pages: token.rows.map(pageIn) });
  }
  return groups;
}

export const pagesIn = (groups) =>
  groups.flatMap(({ pages }) => pages.flatMap((page) => [page, ...page.pages]));
