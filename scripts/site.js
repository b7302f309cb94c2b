// Writes the demo to site/, as static files.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { siteFiles } from '../demo/site.js';
import { inProject } from './files.js';
import { installMissing } from './install.js';

// It has the libraries of the jQuery, React and Vue examples.
installMissing(inProject('test/hosts'));

const files = await siteFiles();
rmSync(inProject('site'), { recursive: true, force: true });
for (const [path, content] of files) {
  mkdirSync(dirname(inProject('site', path)), { recursive: true });
  writeFileSync(inProject('site', path), content);
}
console.log(`site/ has ${files.size} files. Serve it from any static host, under any path.`);
