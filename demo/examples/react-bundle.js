// Runs in the demo's server, since React ships no build that a browser can load.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** react.jsx with React, as one script. Rejects if the host libraries are not installed. */
export async function reactBundle() {
  const { build } = createRequire(here('../../test/hosts/package.json'))('esbuild');
  const { outputFiles } = await build({
    entryPoints: [here('react.jsx')],
    nodePaths: [here('../../test/hosts/node_modules')],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
  });
  return outputFiles[0].text;
}
