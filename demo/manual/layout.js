// What is around each page of the manual: the list of pages, and the ways on.
import { escape } from '../escape.js';
import { pagesIn } from './contents.js';
import { rootFrom, wholePage } from './html.js';
import { sitePathOf } from './links.js';

export const HOME = { path: 'README.md', title: 'Overview', pages: [] };

const list = (items) => (items.length ? `<ul>${items.join('\n')}</ul>` : '');

export function layout({ page, groups, html, sections }) {
  const root = rootFrom(sitePathOf(page.path));
  const link = (to, attributes, text = to.title) =>
    `<a href="${root}${sitePathOf(to.path)}"${attributes}>${escape(text)}</a>`;

  function item(listed) {
    const inner = listed.pages ?? [];
    const isOpen = listed === page || inner.includes(page);
    const current = listed === page ? ' aria-current="page"' : '';
    return `<li>${link(listed, current)}${isOpen ? list(inner.map(item)) : ''}</li>`;
  }

  const all = [HOME, ...pagesIn(groups)];
  const [previous, next] = [-1, 1].map((offset) => all[all.indexOf(page) + offset]);
  const onPage = sections.map(({ id, text }) => `<li><a href="#${id}">${escape(text)}</a></li>`);

  return wholePage({
    title: `${page.title} · workflow-elements`,
    root,
    head: `<link rel="stylesheet" href="${root}gallery/look.css">
<link rel="stylesheet" href="${root}manual/manual.css">
<script type="module" src="${root}manual/manual.js"></script>`,
    body: `<header>
<a class="skip" href="#text">Skip to the text</a>
<p class="brand"><img src="${root}icon.svg" alt="" width="28" height="28"> workflow-elements</p>
<nav class="site" aria-label="Site">
<a href="${root}index.html">Gallery</a>
<a href="${root}playground/">Playground</a>
<a href="${root}manual/index.html" aria-current="true">Manual</a>
</nav>
<button type="button" aria-expanded="false" aria-controls="contents" hidden>Contents</button>
<nav id="contents" aria-label="Manual">
${list([item(HOME)])}
${groups.map(({ title, pages }) => `<p>${escape(title)}</p>\n${list(pages.map(item))}`).join('\n')}
</nav>
</header>
<main id="text" tabindex="-1">
${html}
<nav class="neighbours" aria-label="Previous and next page">
${previous ? link(previous, ' rel="prev"', `Previous: ${previous.title}`) : ''}
${next ? link(next, ' rel="next"', `Next: ${next.title}`) : ''}
</nav>
</main>
${onPage.length > 1 ? `<nav class="sections" aria-label="On this page"><p>On this page</p>${list(onPage)}</nav>` : ''}`,
  });
}
