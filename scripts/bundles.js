// The JavaScript and CSS in dist/. Each function returns its files as [path, text] pairs.
import { readFileSync } from 'node:fs';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { minify } from 'terser';
import { build, minifySync } from 'vite';
import { inProject, listFiles } from './files.js';
import { markMoments, privateNames } from './private-names.js';

export const sources = listFiles('src');

const literals = () =>
  minifyLiterals({
    include: /[\\/]src[\\/].*\.ts$/,
    exclude: /node_modules[\\/]@?lit/,
    failOnError: true,
    // Without these two, the minifier breaks `svg` templates and joins words across tags.
    options: { minifyOptions: { keepClosingSlash: true, conservativeCollapse: true } },
  });

/** package.json's `sideEffects` names files of dist/. Applied to src/, it would drop every element. */
const keepSideEffects = {
  name: 'keep-side-effects',
  transform: { filter: { id: /\.ts$/ }, handler: () => ({ moduleSideEffects: true }) },
};

/**
 * As tsconfig.json has it, but a field with a first value stays a class field, which is shorter
 * than setting it in a constructor.
 */
const COMPILING = {
  tsconfig: false,
  transform: {
    decorator: { legacy: true },
    typescript: { removeClassFieldsWithoutInitializer: true },
  },
};

const DECORATION = /\(\[([\w$]+\([^;]*?\))\], ([\w$]+)\.prototype, "(\w+)", (?:void 0|null)\);/g;

/**
 * The compiler's own helper serves every kind of decorator, and the source has only `@property`.
 * An `attribute` that `@property` would work out itself is there for the manifest alone.
 */
const smallDecorate = {
  name: 'small-decorate',
  transform: {
    filter: { id: /helpers\/(esm\/)?decorate\.js$/ },
    handler: () => `export default function ({ prototype }, key, declare) {
      const accessor = Object.getOwnPropertyDescriptor(prototype, key);
      declare(prototype, key, accessor);
      if (accessor) Object.defineProperty(prototype, key, accessor);
    }`,
  },
  renderChunk: (code) =>
    code.replace(DECORATION, (_, declare, owner, key) => {
      const attribute = key.replace(/[A-Z]/g, '-$&').toLowerCase();
      const short = declare.replace(new RegExp(`attribute: "${attribute}",?`), '');
      return `(${owner}, "${key}", ${short.replace(/{\s*}/, '')});`;
    }),
};

export async function bundle(entry, format, rolldownOptions) {
  const [{ output }] = await build({
    root: inProject(),
    configFile: false,
    logLevel: 'warn',
    plugins: [keepSideEffects, smallDecorate, literals()],
    oxc: false,
    // Vite would otherwise take Lit's development build whenever NODE_ENV isn't "production".
    resolve: { conditions: ['browser', 'production'] },
    build: {
      write: false,
      minify: false,
      target: 'es2022',
      lib: { entry, formats: [format], name: 'unused' },
      rolldownOptions: { ...COMPILING, checks: { pluginTimings: false }, ...rolldownOptions },
    },
  });
  return output;
}

/** Shared, so that a property has one short name in all the files that use it. */
const nameCache = {};

/** The styles' own custom properties, such as `--_accent`, likewise. */
const styleNames = new Map();

function shortStyleName(name) {
  if (!styleNames.has(name)) styleNames.set(name, `--_${styleNames.size.toString(36)}`);
  return styleNames.get(name);
}

export async function compress(source, { module = false, preamble } = {}) {
  const { names, kept } = privateNames();
  const { code } = await minify(markMoments(source).replace(/--_[a-z-]+/g, shortStyleName), {
    ecma: 2022,
    module,
    nameCache,
    // A function moved into its one caller would keep all of that caller's variables alive.
    compress: {
      passes: 3,
      reduce_funcs: false,
      pure_getters: true,
      unsafe_arrows: true,
      unsafe_symbols: true,
    },
    mangle: {
      properties: { regex: new RegExp(`^(${names.join('|')})$`), builtins: true, reserved: kept },
    },
    format: { comments: false },
  });
  // Only the properties' names are to be carried over.
  delete nameCache.vars;
  // Oxc reuses short names from one function and class to the next, which gzip rewards.
  const renamed = minifySync('script.js', code, { module, compress: { target: 'es2022' } });
  if (renamed.errors.length) throw new Error(renamed.errors[0].message);
  return (preamble ? `${preamble}\n` : '') + inAscii(renamed.code);
}

/** A page with no declared encoding would misread any other character. */
export const inAscii = (code) =>
  code.replace(/[^\n -~]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * A second copy of Lit would ask for its Trusted Types policy again, which is refused. The test is
 * for a member, as an element with the id `Wf` is a global too.
 */
export const FIRST_RUN = '!globalThis.Wf?.defineValidator';

export const LICENCE_NOTICE = '/*! See wf.js.LICENSE.txt */';

export function licences() {
  const read = (path) => readFileSync(inProject(path), 'utf8');
  return `${read('LICENSE')}\nwf.js includes Lit:\n\n${read('node_modules/lit/LICENSE')}`;
}

export async function mainScript() {
  const [{ code }] = await bundle(inProject('src/loading/script.ts'), 'iife', {
    output: { strict: true },
  });
  const script = `'use strict'; if (${FIRST_RUN}) {${code}}`;
  return [
    ['dist/wf.js', await compress(script, { preamble: LICENCE_NOTICE })],
    ['dist/wf.js.LICENSE.txt', licences()],
  ];
}

export function stylesheets() {
  const text = readFileSync(inProject('src/loading/wf.css'), 'utf8')
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?/g, '$1')
    .trim();
  return [
    ['dist/wf.css', `${text}\n`],
    // So that a copy of dist/auto/ is whole.
    ['dist/auto/wf.css', `${text}\n`],
    // TypeScript refuses an import that it can't resolve, even one with no names.
    ['dist/wf.css.d.ts', 'export {};\n'],
  ];
}

export async function modules() {
  const entries = sources.filter((path) =>
    /^src\/(((elements|features)\/[^/]+\/)?index|loading\/core|locales\/en|server\/index|cli\/main)\.ts$/.test(
      path,
    ),
  );
  const chunks = await bundle(
    entries.map((path) => inProject(path)),
    'es',
    {
      external: /^(lit($|\/)|parse5$|node:)/,
      // An inlined constant leaves a bare import behind, which bundlers warn of.
      optimization: { inlineConst: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // The compiler's helpers would otherwise land in a folder named for its version.
        entryFileNames: ({ name }) => `${name.replace(/^_virtual.*\//, 'helpers/')}.js`,
      },
    },
  );
  return chunks.map(({ fileName, code }) => [`dist/esm/${fileName}`, code]);
}
