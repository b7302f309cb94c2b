// Builds test/builds/angular/ and the recipes for production: ngc, Angular's linker, then esbuild.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../scripts/files.js';
import { recipe } from '../support/recipe.js';
import { cachedBuild, run, tool } from './cached-build.js';

const CHOICE = `<wf-choice options='["a@example.com", "b@example.com"]'`;

export const SOURCES = {
  'signup.ts': recipe('Angular'),
  'signup-by-choice.ts': recipe('Angular').replace('<wf-input', CHOICE),
  'wf-field.ts': recipe('Numbers, checkboxes and lists'),
  'booking.ts': recipe('Reactive forms'),
  'shared.js': readFileSync(inProject('test/hosts/apps/shared.js'), 'utf8'),
};

export const ngc = (cwd) =>
  run([tool('@angular/compiler-cli/bundles/src/bin/ngc.js'), '-p', '.'], { cwd });

async function compile(folder) {
  const { default: linker } = await import('@angular/compiler-cli/linker/babel');
  const { transformAsync } = await import('@babel/core');
  const { build } = await import('esbuild');
  // Angular's own packages are half compiled, and unlinked they would need its compiler in the page.
  async function link({ path }) {
    const source = readFileSync(path, 'utf8');
    if (!source.includes('ɵɵngDeclare')) return undefined;
    const alone = { configFile: false, babelrc: false, inputSourceMap: false, compact: true };
    const { code } = await transformAsync(source, { ...alone, filename: path, plugins: [linker] });
    return { contents: code };
  }
  await ngc(folder);
  await build({
    absWorkingDir: folder,
    entryPoints: ['compiled/contract-app.js', 'compiled/recipes-app.js'],
    outdir: 'public',
    bundle: true,
    minify: true,
    format: 'esm',
    define: { ngDevMode: 'false', ngJitMode: 'false' },
    plugins: [{ name: 'linker', setup: ({ onLoad }) => onLoad({ filter: /\.mjs$/ }, link) }],
  });
}

/** Gives the script of each app. */
export async function buildAngular() {
  const folder = await cachedBuild('angular', SOURCES, compile);
  const read = (app) => readFileSync(join(folder, `public/${app}-app.js`), 'utf8');
  return { contract: read('contract'), recipes: read('recipes') };
}
