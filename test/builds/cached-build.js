// Builds an app once for any number of test runs, with the kit installed in it by its name.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { inProject, listFiles, writeAtomically } from '../../scripts/files.js';

/** Git, ESLint and Prettier pass over any dist/. From here, the tools find test/builds/node_modules. */
const CACHE = 'test/builds/dist';
const KIT = ['package.json', 'dist/wf.css', ...listFiles('dist/esm')];

const read = (path) => readFileSync(inProject(path), 'utf8');

export const tool = (path) => inProject('test/builds/node_modules', path);

/** Runs a script with Node, and rejects with what it has printed if it fails. */
export const run = (args, options) =>
  promisify(execFile)(process.execPath, args, options).catch(({ stdout, stderr }) => {
    throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  });

/**
 * Gives the folder in which `build(folder)` has run on the files of test/builds/`name`/, and on
 * `sources`, which maps further paths to their text.
 */
export async function cachedBuild(name, sources, build) {
  const home = `test/builds/${name}/`;
  const files = [
    ...listFiles(home).map((path) => [path.slice(home.length), read(path)]),
    ...Object.entries(sources),
    ...KIT.map((path) => [`node_modules/workflow-elements/${path}`, read(path)]),
  ];
  const inputs = JSON.stringify([files, String(build), read('test/builds/package-lock.json')]);
  const current = `${name}-${createHash('sha256').update(inputs).digest('hex').slice(0, 12)}`;
  const folder = inProject(CACHE, current);
  if (existsSync(folder)) return folder;

  // Two jobs may build at once, so each works apart, and the first to finish gives its folder the name.
  const draft = `${CACHE}/draft-${name}-${process.pid}`;
  try {
    for (const [path, text] of files) writeAtomically(`${draft}/${path}`, text);
    await build(inProject(draft));
    renameSync(inProject(draft), folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    remove(draft);
  }
  for (const old of readdirSync(inProject(CACHE)))
    if (old.startsWith(`${name}-`) && old !== current) remove(`${CACHE}/${old}`);
  return folder;
}

const remove = (path) => rmSync(inProject(path), { recursive: true, force: true });
