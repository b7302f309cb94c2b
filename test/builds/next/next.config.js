import { resolve } from 'node:path';

// The build runs in test/builds/dist/<app>/, two folders below its packages.
export default { turbopack: { root: resolve('../..') }, experimental: { cpus: 1 } };
