// Compiles an app as its framework's own tooling would, against the built package.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function compileVue(source) {
  const { compileScript, parse } = await import('vue/compiler-sfc');
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('wf-') };
  const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
  const options = { id: 'app', inlineTemplate: true, templateOptions: { compilerOptions } };
  return compileScript(descriptor, options).content;
}

async function compileSvelte(source, filename) {
  const { compile } = await import('svelte/compiler');
  return compile(source, { filename, dev: true }).js.code;
}

const COMPILERS = { vue: compileVue, svelte: compileSvelte };

/** Loads single-file components, and the `sources` that stand in for files. */
const sourcePlugin = (sources) => ({
  name: 'sources',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\// }, ({ path }) =>
      path in sources ? { path: here(path), pluginData: sources[path] } : undefined,
    );
    bundler.onLoad({ filter: /\.(vue|svelte|jsx|ts|js)$/ }, async ({ path, pluginData }) => {
      const extension = path.split('.').at(-1);
      const compile = COMPILERS[extension];
      if (!compile) return pluginData && { contents: pluginData, loader: extension };
      return { contents: await compile(pluginData ?? (await readFile(path, 'utf8')), path) };
    });
  },
});

/**
 * Bundles `entry`, a path from this folder, with development builds, since those give warnings.
 * `sources` maps paths such as './Signup.vue' to their text.
 */
export async function bundle(entry, { sources = {}, ...options } = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: here('.'),
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['development'],
    alias: {
      'workflow-elements': here('../../dist/esm/index.js'),
      // An installed app would share one Lit with the kit.
      lit: here('../../node_modules/lit'),
    },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [sourcePlugin(sources)],
    ...options,
  });
  return outputFiles[0].text;
}
