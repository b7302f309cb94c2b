// What an installed package has to do on a server. install.test.js installs it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { it } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { build } from 'vite';

const SEATS = `<wf-workflow><wf-step label="Team">
  <wf-input name="seats" type="number" label="Seats" min="2" required></wf-input>
</wf-step></wf-workflow>`;

const REFUSED = { ok: false, value: { seats: 1 }, errors: { seats: ['Enter 2 or more.'] } };

/** One of parse5's error codes, which no minifier changes. */
const PARSE5 = 'non-void-html-element-start-tag-with-trailing-solidus';

/** Bundles `source` for a place with no Node, and gives the script and the modules in it. */
async function bundleScript(app, source) {
  const entry = join(app, 'entry.js');
  await writeFile(entry, source);
  const [{ output }] = await build({
    root: app,
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'bundled' } },
  });
  return output[0];
}

/** `installed()` gives the folder of the app, and `languages` are the tags other than English. */
export function worksOnAServer(installed, languages) {
  const runIn = (command, args, input) =>
    spawnSync(command, args, { cwd: installed(), input, encoding: 'utf8' });
  const command = (args, input) =>
    runIn(join(installed(), 'node_modules/.bin/workflow-elements'), args, input);

  it('validates through the server module', () => {
    const script = `
      import { compile } from 'workflow-elements/server';
      console.log(JSON.stringify(await compile(${JSON.stringify(SEATS)}).validate('seats=1')));`;
    const { stdout, stderr } = runIn(process.execPath, ['--input-type=module'], script);
    assert.equal(stderr, '');
    assert.deepEqual(JSON.parse(stdout), REFUSED);
  });

  it('validates and checks through the command', async () => {
    await writeFile(join(installed(), 'good.html'), SEATS);
    await writeFile(join(installed(), 'bad.html'), SEATS.replace('required', 'requierd'));

    const validated = command(['validate', 'good.html'], 'seats=1');
    assert.equal(validated.status, 1, validated.stderr);
    assert.deepEqual(JSON.parse(validated.stdout), REFUSED);

    const checked = command(['check', 'good.html', 'bad.html', '--format', 'json']);
    assert.equal(checked.status, 1, checked.stderr);
    assert.deepEqual(
      JSON.parse(checked.stdout).map(({ file, line, rule }) => [file, line, rule]),
      [['bad.html', 2, 'unknown-attribute']],
    );
  });

  it('gives a bundler a server module with every language, which runs without Node', async () => {
    const source = "export { compile } from 'workflow-elements/server';";
    const { code, moduleIds } = await bundleScript(installed(), source);
    assert.ok(code.includes(PARSE5));
    // The bundler would put a stand-in of its own in the place of a built-in.
    const packages = moduleIds.map((id) => /.*node_modules\/([^/]+)/.exec(id)?.[1] ?? id);
    assert.deepEqual(
      new Set(packages.filter((name) => !/entry\.js$|rolldown\/runtime/.test(name))),
      new Set(['workflow-elements', 'parse5', 'entities']),
    );

    const webGlobals = { URL, URLSearchParams, TextEncoder, TextDecoder, atob, console };
    const { compile } = runInContext(`${code};bundled`, createContext(webGlobals));
    const form = compile(SEATS);
    const messageIn = async (lang) => (await form.validate('seats=1', { lang })).errors.seats[0];
    const english = await messageIn('en');
    assert.equal(english, 'Enter 2 or more.');
    for (const lang of languages) assert.notEqual(await messageIn(lang), english, lang);
  });

  it('has parse5 in nothing that a browser loads', async () => {
    const dist = join(installed(), 'node_modules/workflow-elements/dist');
    const parts = await readdir(join(dist, 'auto'), { recursive: true });
    const scripts = parts.filter((path) => path.endsWith('.js')).map((path) => `auto/${path}`);
    assert.ok(scripts.includes('auto/wf.js'));
    for (const path of ['wf.js', ...scripts])
      assert.ok(!(await readFile(join(dist, path), 'utf8')).includes(PARSE5), path);

    const { moduleIds } = await bundleScript(installed(), "import 'workflow-elements';");
    assert.ok(moduleIds.some((id) => id.includes('/elements/workflow/')));
    assert.deepEqual(
      moduleIds.filter((id) => /\/(parse5|entities|esm\/server|esm\/cli)\//.test(id)),
      [],
    );
  });
}
