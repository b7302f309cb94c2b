import { createRequire } from 'node:module';

/** Reads a JSON file at the package's root. By the package's name, so `src/` and `dist/` agree. */
export const readPackageFile = <Content>(name: string): Content =>
  createRequire(import.meta.url)(`workflow-elements/${name}`);
