// The files that the demo builds when they are first asked for, so that its server starts at once.
import { statSync } from 'node:fs';
import { inProject, listFiles } from '../../scripts/files.js';

let playground;
let manual = {};

function playgroundFiles() {
  return (playground ??= import('../playground/build.js').then((it) => it.playgroundFiles()));
}

/** Built again after an edit, so that a reload shows it. */
function manualFiles() {
  const pages = ['README.md', ...listFiles('docs')];
  const edits = pages.map((path) => statSync(inProject(path)).mtimeMs).join();
  if (manual.edits !== edits)
    manual = { edits, files: import('../manual/build.js').then((it) => it.manualFiles()) };
  return manual.files;
}

/** The text or the bytes at a URL's path, if it is one of them. */
export async function readGenerated(path) {
  const sitePath = path.slice(1);
  if (sitePath.startsWith('playground/')) return (await playgroundFiles()).get(sitePath);
  const isManuals = /^(manual\/|docs\/|README\.md$|llms\.txt$)/.test(sitePath);
  return isManuals ? (await manualFiles()).get(sitePath) : undefined;
}
