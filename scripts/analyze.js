// Writes custom-elements.json, docs/api.md and llms.txt. With --check, fails if one is stale.
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { apiReference } from './api-reference.js';
import { inProject, writeAtomically } from './files.js';
import { llmsText } from './llms.js';
import { createManifest } from './manifest.js';

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } });
const manifest = createManifest();
const files = {
  'custom-elements.json': JSON.stringify(manifest),
  'docs/api.md': apiReference(manifest),
  'llms.txt': llmsText(),
};

for (const [path, raw] of Object.entries(files)) {
  const filepath = inProject(path);
  const options = { ...(await resolveConfig(filepath)), filepath };
  const text = path.endsWith('.txt') ? raw : await format(raw, options);
  if (!flags.check) {
    writeAtomically(path, text);
  } else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${path} is stale. Run \`npm run analyze\` and commit the result.`);
    process.exitCode = 1;
  }
}
