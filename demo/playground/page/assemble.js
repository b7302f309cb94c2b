// Makes a page that needs no other file out of the source, for the frame and for a download.
// The source is parsed into a document with no window, where nothing runs or loads.
import { fallbacksOf } from '../../../src/locales/fallback.ts';
import { languageTag } from '../../../src/locales/wording.ts';
import { make } from '../../gallery/dom.js';

const KIT_SCRIPT = /(^|\/)wf\.js$/;
const LOCALE_SCRIPT = /(?:^|\/)locales\/([\w-]+)\.js$/;

/** For markup that is not a whole page, and so has no look of its own. */
const PLAIN_LOOK = `
  :root { color-scheme: light dark; font: 0.9375rem / 1.5 Inter, system-ui, sans-serif;
    background: light-dark(#fff, #181b22); color: light-dark(#191d27, #eceef3); }
  body { max-width: 44rem; margin: auto; padding: clamp(1rem, 4vw, 2rem); }`;

/** So that `import … from 'workflow-elements'` gives the script that is in the page already. */
function importMap({ modules: [{ declarations }] }, locales) {
  const module = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const classes = declarations.map(({ name }) => name);
  const names = ['defineValidator', 'defineFunction', 'defineLocale', 'useJQuery', ...classes];
  const imports = { 'workflow-elements': module(`export const { ${names} } = Wf;`) };
  for (const tag of locales) imports[`workflow-elements/locales/${tag}`] = module('');
  return make('script', { type: 'importmap' }, JSON.stringify({ imports }));
}

/** Within a script, these would end it early or hide its end. */
const inline = (code) => make('script', {}, code.replace(/<(?=!--|\/?script)/gi, '\\x3C'));

const fetched = new Map();

/** Only ever given the site's own scripts: a source can't have other files of the site read. */
export async function siteFile(path) {
  if (!fetched.has(path)) {
    const response = await fetch(path).catch(() => undefined);
    if (!response?.ok)
      throw new Error(`${path} did not load. Check your connection, and try again.`);
    fetched.set(path, await response.text());
  }
  return fetched.get(path);
}

/** Those that a `lang` asks for, and those that the source loads by name. */
function localesFor(page, source, languages) {
  const wanted = [
    ...[...page.querySelectorAll('[lang]')].map(({ lang }) => lang),
    ...[...source.matchAll(/locales\/([\w-]+)/g)].map(([, tag]) => tag),
  ].flatMap((tag) => fallbacksOf(languageTag(tag).toLowerCase()));
  return languages.filter((tag) => wanted.includes(tag.toLowerCase()));
}

function takeOutOwnFiles(page, styles) {
  for (const script of page.querySelectorAll('script[src]')) {
    const src = script.getAttribute('src');
    if (KIT_SCRIPT.test(src) || LOCALE_SCRIPT.test(src)) script.remove();
  }
  for (const link of page.querySelectorAll('link[href]')) {
    const href = link.getAttribute('href');
    // It only holds the page still until the kit comes, and here the kit comes first.
    if (/(^|\/)wf\.css$/.test(href)) link.remove();
    else if (Object.hasOwn(styles, href)) link.replaceWith(make('style', {}, styles[href]));
  }
}

/** `helper` is the path of a script that runs first. `adjust(page, helper)` may change either. */
export async function assemble(source, data, { helper, adjust }) {
  const page = new DOMParser().parseFromString(`<!doctype html>${source}`, 'text/html');
  const locales = localesFor(page, source, data.languages);
  const paths = [helper, '../dist/wf.js', ...locales.map((tag) => `../dist/locales/${tag}.js`)];
  const scripts = (await Promise.all(paths.map(siteFile))).map(inline);
  const isWholePage = /<head[\s>]/i.test(source) || page.querySelector('link[rel="stylesheet"]');

  takeOutOwnFiles(page, data.styles);
  for (const meta of page.querySelectorAll('meta[charset], meta[name="viewport"]')) meta.remove();
  const charset = make('meta');
  charset.setAttribute('charset', 'utf-8');
  page.documentElement.lang ||= 'en';
  page.title ||= 'Form';
  page.head.prepend(
    charset,
    make('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    isWholePage ? '' : make('style', {}, PLAIN_LOOK),
    page.querySelector('script[type="importmap"]') ? '' : importMap(data.manifest, locales),
    ...scripts,
  );
  await adjust(page, scripts[0]);
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}
