// Turns one page of the manual into HTML.
import Slugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import { escape } from '../escape.js';
import { toFragment } from '../playground/link.js';
import { readPage } from './contents.js';
import { rootFrom } from './html.js';
import { resolveLink, sitePathOf } from './links.js';
import { examplePage, runnable } from './live-examples.js';

const plain = (tokens) =>
  tokens.map((token) => (token.tokens ? plain(token.tokens) : token.text)).join('');

const liveFrame = ({ src, name, playground }) => `<div class="live">
<p><span>Live example</span> <a href="${playground}">Edit in the playground</a></p>
<iframe src="${src}" title="${escape(name)}" loading="lazy"></iframe>
</div>`;

/**
 * Gives its `html`, its second-level `sections`, the project's `files` that it links to, and the
 * pages of its live `examples` by their paths in the site.
 */
export async function renderPage(path) {
  const sitePath = sitePathOf(path);
  const root = rootFrom(sitePath);
  // The ids are GitHub's, so that one link serves in both places.
  const slugger = new Slugger();
  const sections = [];
  const files = new Set();
  const examples = new Map();

  function relink(token) {
    const { href, file } = resolveLink(token.href, path);
    token.href = href;
    if (file) files.add(file);
  }

  async function addExample(token) {
    const markup = runnable(token.text);
    if (!markup) return;
    const number = examples.size + 1;
    const examplePath = sitePath.replace(/\.html$/, `.example-${number}.html`);
    examples.set(examplePath, examplePage(markup, examplePath));
    token.live = {
      src: root + examplePath,
      name: `Live example ${number}`,
      playground: `${root}playground/#${await toFragment(`${markup}\n`)}`,
    };
  }

  const renderer = {
    heading({ tokens, depth }) {
      const text = plain(tokens);
      const id = slugger.slug(text);
      if (depth === 2) sections.push({ id, text });
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    // These two scroll sideways on a phone, so the keyboard has to reach them.
    table(token) {
      const table = Renderer.prototype.table.call(this, token).replace(/<th><\/th>/g, '<td></td>');
      return `<div class="table" tabindex="0">${table}</div>\n`;
    },
    code({ text, lang = '', live }) {
      const code = `<pre tabindex="0" data-language="${escape(lang)}"><code>${escape(text)}</code></pre>`;
      return `${code}\n${live ? liveFrame(live) : ''}`;
    },
  };

  function walkTokens(token) {
    if (token.type === 'link' || token.type === 'image') relink(token);
    if (token.type === 'code' && token.lang === 'html') return addExample(token);
  }

  const html = await new Marked({ async: true, renderer, walkTokens }).parse(readPage(path));
  return { html, sections, files, examples };
}
