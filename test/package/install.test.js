// Installs the package as a user would, outside the checkout, and uses it from there.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'vite';
import { LOCALE_TAGS, OTHER_NAMES } from '../../scripts/locale-tags.js';
import { openPage } from '../support/page.js';
import { worksOnAServer } from './server-side.js';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const elements = (await readdir(join(checkout, 'src/elements'))).filter(
  (name) => name !== 'shared',
);
const { exports } = JSON.parse(await readFile(join(checkout, 'package.json'), 'utf8'));
const features = Object.keys(exports).flatMap((path) => path.match(/features\/.*/) ?? []);
const locales = [...LOCALE_TAGS, ...Object.keys(OTHER_NAMES)].map((tag) => `locales/${tag}`);

const scratch = await mkdtemp(join(tmpdir(), 'wf-package-'));
after(() => rm(scratch, { recursive: true, force: true }));

async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd }).catch((error) =>
    assert.fail(error.message + error.stdout),
  );
  return stdout;
}

const npm = (cwd, ...args) => run(cwd, 'npm', ...args, '--no-audit', '--no-fund');

// dist/ is built already, so packing skips `prepare`.
await npm(checkout, 'pack', '--ignore-scripts', '--pack-destination', scratch);
const tarball = join(scratch, (await readdir(scratch))[0]);

const SIGN_UP = `
  <form action="/signup" method="post">
    <wf-workflow>
      <wf-step name="account" label="Sign up">
        <wf-input name="email" type="email" label="Email" required></wf-input>
        <wf-choice name="plan" label="Plan" required>
          <wf-option value="solo">Just me</wf-option>
          <wf-option value="team">My team</wf-option>
        </wf-choice>
      </wf-step>
      <wf-step name="profile" label="Profile">
        <wf-input name="name" label="Full name" required></wf-input>
      </wf-step>
    </wf-workflow>
  </form>`;

async function signUp(t, script, served) {
  const { form, server, errors } = await openPage(t, {
    html: `<!doctype html><html lang="en"><title>Sign up</title>${script}${SIGN_UP}`,
    folders: served.folders,
    routes: { ...served.routes, 'POST /signup': 'Welcome' },
  });
  await form.next();
  assert.equal(await form.openStep(), 'account');
  await form.fill('Email', 'ada@example.com');
  await form.choose('My team');
  await form.next();
  await form.fill('Full name', 'Ada');
  await form.submit();
  const { body } = await server.received('POST /signup');
  assert.deepEqual(body, { email: 'ada@example.com', plan: 'team', name: 'Ada' });
  assert.deepEqual(errors, []);
}

/** What a production bundler makes of these imports, after it has dropped what it may. */
async function bundle(app, specifiers) {
  const input = join(app, 'main.js');
  await writeFile(input, specifiers.map((specifier) => `import '${specifier}';`).join('\n'));
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input } },
  });
  const styles = output.find(({ fileName }) => fileName.endsWith('.css'))?.source;
  return { routes: { '/main.js': output[0].code }, styles };
}

const MODULE = '<script type="module" src="/main.js"></script>';
const subpaths = (names) => names.map((name) => `workflow-elements/${name}`);
const sources = {
  'the packed tarball': tarball,
  'a git URL (the last commit)': `git+${pathToFileURL(join(checkout, '.git'))}`,
};

for (const [title, source] of Object.entries(sources)) {
  describe(`installed from ${title}`, () => {
    let app;
    before(async () => {
      app = await mkdtemp(join(scratch, 'app-'));
      await writeFile(join(app, 'package.json'), '{ "private": true, "type": "module" }');
      await npm(app, 'install', source);
    });

    it('brings nothing with it but Lit, and parse5 with its one dependency', async () => {
      const { packages } = JSON.parse(await readFile(join(app, 'package-lock.json')));
      const ours =
        /^$|\/(workflow-elements|@?lit[^/]*(\/.*)?|@types\/trusted-types|parse5|entities)$/;
      assert.deepEqual(
        Object.keys(packages).filter((path) => !ours.test(path)),
        [],
      );
    });

    worksOnAServer(() => app, LOCALE_TAGS);

    it('gives a bundler the stylesheet', async () => {
      const { styles } = await bundle(app, subpaths(['wf.css']));
      assert.match(String(styles), /wf-workflow/);
    });

    it('signs a user up from a script tag', (t) =>
      signUp(t, '<script src="/node_modules/workflow-elements/dist/wf.js"></script>', {
        folders: { '/node_modules/': join(app, 'node_modules') },
      }));

    it('signs a user up from the script that fetches its parts', (t) =>
      signUp(
        t,
        '<script type="module" src="/node_modules/workflow-elements/dist/auto/wf.js"></script>',
        {
          folders: { '/node_modules/': join(app, 'node_modules') },
        },
      ));

    it('signs a user up from /core and a choice', async (t) =>
      signUp(t, MODULE, await bundle(app, subpaths(['core', 'choice', 'option']))));

    it('signs a user up from a bundled import', async (t) =>
      signUp(t, MODULE, await bundle(app, ['workflow-elements'])));

    it('signs a user up from imports of single elements', async (t) => {
      const needed = subpaths(['workflow', 'step', 'input', 'choice', 'option']);
      await signUp(t, MODULE, await bundle(app, needed));
    });

    it('can be imported in Node, by every entry point', async () => {
      const specifiers = [
        'workflow-elements',
        ...subpaths(['core', ...elements, ...features, ...locales]),
      ];
      const script = `
        for (const specifier of ${JSON.stringify(specifiers)}) await import(specifier);
        const { defineValidator } = await import('workflow-elements');
        console.log(typeof defineValidator, typeof window, typeof document);`;
      const printed = await run(app, process.execPath, '--input-type=module', '--eval', script);
      assert.equal(printed.trim(), 'function undefined undefined');
    });
  });
}

// Each fixture holds right uses, and wrong ones marked as expected errors.
describe('the installed types', () => {
  const app = join(scratch, 'typed');
  const check = (tool, ...args) => run(app, join(app, 'node_modules/.bin', tool), ...args);

  before(async () => {
    await cp(new URL('consumer', import.meta.url), app, { recursive: true });
    await npm(app, 'install', '--include=dev', tarball);
  });

  it('check plain TypeScript, the server module and React', () => check('tsc'));

  it('check Vue templates', () => check('vue-tsc'));

  it('check Svelte templates', async () => {
    await check('svelte-check', '--tsconfig', 'tsconfig.json');
    // Svelte markup cannot mark an error as expected.
    await writeFile(
      join(app, 'Wrong.svelte'),
      '<script lang="ts"></script><wf-workflow layout="spiral"></wf-workflow>',
    );
    await assert.rejects(check('svelte-check', '--tsconfig', 'tsconfig.json'), /"spiral"/);
  });
});
