// The manual as a site, made from the README and docs/.
import { readFileSync } from 'node:fs';
import { inProject } from '../../scripts/files.js';
import { contents, pagesIn } from './contents.js';
import { HOME, layout } from './layout.js';
import { sitePathOf } from './links.js';
import { renderPage } from './markdown.js';

/** Each generated file, by its path in the site. */
export async function manualFiles() {
  const groups = contents();
  const built = new Map();
  const copy = (path, to) => built.set(to, readFileSync(inProject(path)));
  for (const page of [HOME, ...pagesIn(groups)]) {
    const { html, sections, files, examples } = await renderPage(page.path);
    built.set(sitePathOf(page.path), layout({ page, groups, html, sections }));
    for (const [path, text] of examples) built.set(path, text);
    for (const file of files) if (!file.endsWith('.md')) copy(file, sitePathOf(file));
    // llms.txt links to the Markdown.
    copy(page.path, page.path);
  }
  copy('llms.txt', 'llms.txt');
  return built;
}
