// The gallery, the playground and the manual as static files, which work under any path.
import { readFileSync } from 'node:fs';
import { inProject, listFiles } from '../scripts/files.js';
import { LOCALE_TAGS } from '../scripts/locale-tags.js';
import { reactBundle } from './examples/react-bundle.js';
import { readServed } from './backend/files.js';
import { manualFiles } from './manual/build.js';
import { playgroundFiles } from './playground/build.js';

/** The files of demo/ that a browser asks for as they stand. */
const AS_THEY_STAND = [
  /^(index\.html|icon\.svg|examples\.js)$/,
  /^gallery\//,
  /^examples\/(?!react-bundle)/,
  /^playground\/[^/]+\.(html|css)$/,
  /^manual\/(manual|example)\.(css|js)$/,
];

/** One path in a package, or with a closing slash any of them, as an import map has it. */
const IN_PACKAGE = /\.\.\/node_modules\/((?:@[\w-]+\/)?[\w-]+)\/([\w./-]*)/g;

const read = (path) => readFileSync(inProject(path));

/** What the examples' server would answer is answered in the page. */
const withoutServer = (html) =>
  html.replace('</title>', '$&\n    <script src="../playground/offline.js"></script>');

const scriptsOf = (name) =>
  listFiles(`node_modules/${name}`)
    .map((path) => path.slice(`node_modules/${name}/`.length))
    .filter((path) => /^(?!development\/|node\/).*\.js$/.test(path));

/** Adds the libraries that an example loads, with their licences, and gives its new text. */
async function withLibraries(text, files) {
  for (const [, name, path] of text.matchAll(IN_PACKAGE)) {
    for (const file of [
      ...(path ? [path] : scriptsOf(name)),
      'LICENSE',
      'LICENSE.md',
      'LICENSE.txt',
    ]) {
      const bytes = await readServed(`/node_modules/${name}/${file}`);
      if (bytes) files.set(`libraries/${name}/${file}`, bytes);
      else if (file === path) throw new Error(`${name} has no ${path}. Is it installed?`);
    }
  }
  // Some hosts leave out any folder named node_modules.
  return text.replace(IN_PACKAGE, '../libraries/$1/$2');
}

/** Each file's text or bytes, by its path in the site. It needs a built dist/. */
export async function siteFiles() {
  const files = new Map([...(await playgroundFiles()), ...(await manualFiles())]);
  for (const path of listFiles('dist').filter((it) => /\.(js|css|txt)$/.test(it)))
    if (!/^dist\/(types|esm\/(cli|server))\//.test(path)) files.set(path, read(path));

  for (const path of listFiles('demo').map((it) => it.slice('demo/'.length))) {
    if (!AS_THEY_STAND.some((pattern) => pattern.test(path))) continue;
    const text = String(read(`demo/${path}`));
    if (!path.startsWith('examples/')) files.set(path, text);
    else files.set(path, await withLibraries(withoutServer(text), files));
  }
  files.set('examples/react.js', await reactBundle());
  const installed = { languages: LOCALE_TAGS, missingLibraries: [] };
  files.set('installed.json', JSON.stringify(installed));
  // GitHub Pages would otherwise run the Markdown through Jekyll, which trips over `{% … %}`.
  files.set('.nojekyll', '');
  return files;
}
