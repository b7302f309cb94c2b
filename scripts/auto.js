// Builds dist/auto/: one script with the least that a form needs, and a file for each other part.
import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { bundle, compress, FIRST_RUN, LICENCE_NOTICE, licences, sources } from './bundles.js';
import { inProject } from './files.js';
import { languageFiles, patternOf } from './locales.js';

const ENTRY = inProject('src/loading/auto.ts');

/** The wording that the entry does without, and that any part may need. */
const ENGLISH = inProject('src/locales/en.ts');

/** The entry's own styles. Side by side, they compress better. */
const STYLES = [
  'dom/drawing/page-styles',
  'dom/drawing/styles',
  'elements/step/styles',
  'elements/workflow/styles',
].map((path) => inProject(`src/${path}.ts`));

/** The source of each part, by its name. A new feature or element is found by its folder. */
function findParts() {
  const matching = (pattern) => sources.filter((path) => pattern.test(path));
  const folderOf = (path) => basename(dirname(path));
  const elements = matching(/^src\/elements\/(?!(workflow|step|input)\/)[^/]+\/define\.ts$/);
  return new Map([
    ...matching(/^src\/features\/[^/]+\/index\.ts$/).map((path) => [folderOf(path), path]),
    ...elements.map((path) => [`wf-${folderOf(path)}`, path]),
    ['languages', 'src/locales/other-languages.ts'],
  ]);
}

/** Each part imports the entry too, so that all which the entry needs lands in one chunk. */
function split(parts, { first = [], common = [] } = {}) {
  const imports = (name) => [
    ...STYLES,
    ...first,
    ENTRY,
    ...(parts.has(name) ? [ENGLISH, ...common, inProject(parts.get(name))] : []),
  ];
  const entries = {
    name: 'parts',
    resolveId: (id) => (id.includes('part:') ? `\0${id.slice(id.indexOf('part:'))}` : null),
    load(id) {
      if (!id.startsWith('\0part:')) return null;
      const paths = imports(id.slice('\0part:'.length));
      return paths.map((path) => `import ${JSON.stringify(path)};`).join('\n');
    },
  };
  const input = Object.fromEntries(['wf', ...parts.keys()].map((name) => [name, `part:${name}`]));
  return bundle(input, 'es', {
    plugins: [entries],
    optimization: { inlineConst: { mode: 'all' } },
  });
}

const isMain = ({ moduleIds }) => moduleIds.includes(ENTRY.replaceAll('\\', '/'));

/** In characters of code. The headers of a request of its own would weigh more than such a file. */
const TINY = 700;

/** The modules of the tiny shared files, which are better off in the one that all parts share. */
function tinyModules(chunks) {
  const main = chunks.find(isMain);
  const isTiny = ({ isEntry, imports, code }) =>
    !isEntry &&
    imports.every((name) => name === main.fileName) &&
    code.replace(IMPORT, '').replace(/\/\*.*?\*\/|\/\/.*?\n|\s/gs, '').length < TINY;
  return chunks.filter(isTiny).flatMap(({ moduleIds }) => moduleIds);
}

/** The entry's layers, folder by folder. Code that is alike compresses better side by side. */
function byLayer(chunks) {
  // An element is defined only once the loader is there, as defining it may ask for a part.
  const ids = chunks
    .find(isMain)
    .moduleIds.filter((id) => !id.endsWith('/define.ts'))
    .sort();
  return ['locales', 'core', 'dom/controls', 'dom/page', 'dom', 'elements'].flatMap((layer) =>
    ids.filter((id) => id.includes(`/src/${layer}/`)),
  );
}

const IMPORT = /^import (?:\{([^}]*)\} from )?"\.\/([^"]+)";$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;
const pairsIn = (list = '') =>
  [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, first, second]) => [
    first,
    second ?? first,
  ]);

/** Turns each chunk's imports and exports into places in one array: see src/loading/fetching.ts. */
function link(chunks) {
  const places = new Map();
  const exportsOf = (chunk) => pairsIn(EXPORT.exec(chunk.code)?.[1]);
  for (const chunk of chunks)
    for (const [, name] of exportsOf(chunk)) places.set(`${chunk.fileName} ${name}`, places.size);
  const placeOf = (fileName, name) => places.get(`${fileName} ${name}`);

  return chunks.map((chunk, index) => {
    const taken = [];
    const body = chunk.code.replace(EXPORT, '').replace(IMPORT, (_, list, from) => {
      for (const [name, local] of pairsIn(list)) taken[placeOf(from, name)] = local;
      return '';
    });
    if (!index) return `${body}; const LINKS = [${exportsOf(chunk).map(([local]) => local)}];`;
    const given = exportsOf(chunk).map(
      ([local, name]) => `LINKS[${placeOf(chunk.fileName, name)}] = ${local};`,
    );
    // A list with holes compresses better than their numbers.
    return `export default (LINKS) => {const [${taken}] = LINKS;${body};${given.join('')}};`;
  });
}

function markOf(number) {
  if (number >= 36) throw new RangeError('There are more shared files than characters for them.');
  return number.toString(36);
}

export async function autoScripts() {
  const parts = findParts();
  const draft = await split(parts);
  const all = await split(parts, { first: byLayer(draft), common: tinyModules(draft) });
  const main = all.find(isMain);
  const shared = all.filter((chunk) => chunk !== main && !chunk.isEntry);
  const hasEnglish = ({ moduleIds }) => moduleIds.includes(ENGLISH.replaceAll('\\', '/'));
  shared.sort((first, second) => hasEnglish(second) - hasEnglish(first));
  const own = all.filter(({ isEntry, name }) => isEntry && parts.has(name));
  const [mainCode, ...partCodes] = link([main, ...shared, ...own]);

  const sharedBy = ({ imports }) =>
    imports.flatMap((fileName) => {
      const number = shared.findIndex((chunk) => chunk.fileName === fileName);
      return number < 0 ? [] : [...sharedBy(shared[number]), number];
    });
  // The loader adds the first, which holds the English, to every part.
  const listed = own.map((chunk) => {
    const marks = [...new Set(sharedBy(chunk))].filter(Boolean).map(markOf).join('');
    return marks ? `${chunk.name}:${marks}` : chunk.name;
  });
  const languages = await languageFiles();
  const build = createHash('sha256')
    .update([mainCode, ...partCodes, ...languages.values()].join())
    .digest('hex')
    .slice(0, 8);

  const script = `if (${FIRST_RUN}) {
      const PARTS = '${listed.join(' ')}', BUILD = '${build}', LANGUAGES = ${patternOf([...languages.keys()])}; ${mainCode}
    }
    export const { defineValidator, defineFunction, defineLocale, useJQuery } = Wf;`;
  const files = [
    ['dist/auto/wf.js', await compress(script, { module: true })],
    ['dist/auto/wf.js.LICENSE.txt', licences()],
  ];
  const names = [
    ...shared.map((_, number) => `shared-${markOf(number)}`),
    ...own.map(({ name }) => name),
  ];
  for (const [index, chunk] of [...shared, ...own].entries()) {
    const hasLit = chunk.moduleIds.some((id) => id.includes('/node_modules/'));
    const preamble = hasLit ? LICENCE_NOTICE : undefined;
    const code = await compress(partCodes[index], { module: true, preamble });
    files.push([`dist/auto/${names[index]}.${build}.js`, code]);
  }
  for (const [name, code] of languages) files.push([`dist/auto/${name}.${build}.js`, code]);
  return files;
}
