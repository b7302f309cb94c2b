// The project's own markup has no finding.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findFiles } from '../../src/cli/find-files.js';
import { check } from './findings.js';
import { PROJECT } from './support.js';

const ENDINGS = {
  html: 'html',
  django: 'html',
  erb: 'erb',
  ejs: 'ejs',
  blade: 'blade.php',
  cshtml: 'cshtml',
  vue: 'vue',
  svelte: 'svelte',
};

async function filesIn(folder) {
  const files = [];
  for await (const path of findFiles(join(PROJECT, folder)))
    files.push([path, readFileSync(path, 'utf8')]);
  return files;
}

function examplesIn(page) {
  const blocks = readFileSync(join(PROJECT, page), 'utf8').matchAll(/^ *```(\w+)\n([^]*?)^ *```/gm);
  return [...blocks]
    .filter(([, language]) => language in ENDINGS)
    .map(([, language, text], index) => [
      `${page} example ${index + 1}.${ENDINGS[language]}`,
      text,
    ]);
}

function assertClean(files, leastWithForms) {
  assert.deepEqual(
    files.flatMap(([file, text]) => check(text, file)),
    [],
  );
  const forms = files.filter(([, text]) => /<wf-step /.test(text));
  assert.ok(forms.length >= leastWithForms, `Only ${forms.length} have a form`);
  // No finding means something only if each step is seen.
  for (const [file, text] of forms) {
    const findings = check(text.replace(/<wf-step(?=\s)/g, '$& lable'), file);
    assert.equal(findings.length, text.match(/<wf-step\s/g).length, file);
  }
}

test('the demo pages', async () => assertClean(await filesIn('demo'), 10));

test('the examples in the README and the docs', () => {
  const pages = readdirSync(join(PROJECT, 'docs'), { recursive: true }).filter((name) =>
    name.endsWith('.md'),
  );
  assertClean(['README.md', ...pages.map((page) => `docs/${page}`)].flatMap(examplesIn), 20);
});

test('the templates that the real frameworks run', async () => {
  assertClean([...(await filesIn('test/backends')), ...(await filesIn('test/hosts/apps'))], 10);
});
