// Writes custom-elements.json and docs/api.md. With --check, fails if either is stale.
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { apiReference } from './api-reference.js';
import { inProject, writeAtomically } from './files.js';
import { createManifest } from './manifest.js';

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } });
const manifest = createManifest();
const files = {
  'custom-elements.json': JSON.stringify(manifest),
  'docs/api.md': apiReference(manifest),
};

for (const [path, raw] of Object.entries(files)) {
  const filepath = inProject(path);
  const text = await format(raw, { ...(await resolveConfig(filepath)), filepath });
  if (!flags.check) {
    writeAtomically(path, text);
  } else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${path} is stale. Run \`npm run analyze\` and commit the result.`);
    process.exitCode = 1;
  }
}
