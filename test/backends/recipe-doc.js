// Holds an app's page in docs/recipes/ to the files and the version that the tests run.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderOf } from './support/backend.js';

/** `title` is the framework's name, and `files` are those that the page shows, in its order. */
export function isTheRecipe({ name, version }, title, files) {
  const doc = (path) => readFileSync(new URL(`../../docs/${path}.md`, import.meta.url), 'utf8');

  test('the recipe shows the very files that run', () => {
    const blocks = doc(`recipes/${name}`).matchAll(/^```\w*\n(.*?)^```/gms);
    assert.deepEqual(
      [...blocks].map(([, code]) => code),
      files.map((file) => readFileSync(join(folderOf(name), file), 'utf8')),
    );
  });

  test('the docs name the version that runs', () => {
    const running = `${title} ${version.split('.', 2).join('.')}`;
    assert.equal(/^Tested on (.+?\d\.\d+)/m.exec(doc(`recipes/${name}`))?.[1], running);
    assert.ok(doc('recipes').includes(`[${running}](recipes/${name}.md)`), `${running} is listed`);
  });
}
