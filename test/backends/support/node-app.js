const HOOK = JSON.stringify(new URL('resolve-kit.js', import.meta.url));
const REGISTER = `import { register } from 'node:module'; register(${HOOK});`;

/** Launches a folder's server.js as if the package were installed there. */
export const nodeApp = () => ({
  command: process.execPath,
  args: ['--import', `data:text/javascript,${encodeURIComponent(REGISTER)}`, 'server.js'],
  env: { NODE_ENV: 'production' },
});
