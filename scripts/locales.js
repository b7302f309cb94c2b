// Builds the locales: dist/locales/, and the files that dist/auto/wf.js fetches them in.
import { minifySync } from 'vite';
import { bundle, inAscii } from './bundles.js';
import { inProject } from './files.js';
import { LOCALE_TAGS, OTHER_NAMES } from './locale-tags.js';

/** It needs no other file, so it works both as a classic script and as an import. */
async function compile(tag) {
  const source = inProject(`src/locales/${tag}.ts`);
  const [{ code }] = await bundle(source, 'iife', { output: { strict: true } });
  return inAscii(minifySync(`${tag}.js`, code).code);
}

let compiling;

/** Each locale's script, by its tag. */
const scripts = () =>
  (compiling ??= Promise.all(LOCALE_TAGS.map(async (tag) => [tag, await compile(tag)])).then(
    (pairs) => new Map(pairs),
  ));

export async function localeScripts() {
  const byTag = await scripts();
  return [...LOCALE_TAGS, ...Object.keys(OTHER_NAMES)].flatMap((name) => [
    [`dist/locales/${name}.js`, byTag.get(OTHER_NAMES[name] ?? name)],
    [`dist/locales/${name}.d.ts`, 'export {};\n'],
  ]);
}

async function importSource(path) {
  const [{ code }] = await bundle(inProject(path), 'es');
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

/** The code of each of dist/auto/'s locales, by its language. It has all that a tag may need. */
export async function languageFiles() {
  const { PARENTS, fallbacksOf } = await importSource('src/locales/fallback.ts');
  const byTag = await scripts();
  const tags = [...LOCALE_TAGS.map((tag) => tag.toLowerCase()), ...PARENTS.keys()];
  const languageOf = (tag) => tag.split('-')[0];

  const files = new Map();
  for (const language of new Set(tags.map(languageOf).sort())) {
    const wanted = tags.filter((tag) => languageOf(tag) === language).flatMap(fallbacksOf);
    const held = LOCALE_TAGS.filter((tag) => wanted.includes(tag.toLowerCase()));
    files.set(language, `export default()=>{${held.map((tag) => byTag.get(tag)).join('')}};`);
  }
  return files;
}

/** Matches a tag's language, if it is one of these. By first letters, as that is shortest. */
export function patternOf(languages) {
  const short = languages.filter(({ length }) => length === 2);
  const groups = [...new Set(short.map(([first]) => first))].map((first) => {
    const seconds = short.filter((it) => it[0] === first).map((it) => it[1]);
    return first + (seconds.length > 1 ? `[${seconds.join('')}]` : seconds[0]);
  });
  return `/^(?:${[...groups, ...languages.filter(({ length }) => length > 2)].join('|')})\\b/`;
}
