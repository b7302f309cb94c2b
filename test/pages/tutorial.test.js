// Follows docs/tutorial.md in an empty folder, with the code and the output that the page gives.
import assert from 'node:assert/strict';
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { testInChromium, until, visit } from '../support/page.js';
import { recipe } from '../support/recipe.js';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const { name, version, bin } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The blocks of one part of the page, by their place in it. */
const part = (heading) => (nth) => recipe(heading, nth, 'tutorial').trimEnd();
const folderPart = part('1. Make a folder');
const stepsPart = part('2. Write two steps');
const branchPart = part('3. Add a branch');
const checkPart = part('4. Check the markup');
const serverPart = part('5. Validate on a server');
const curlPart = part('6. Post without the page');
const errorsPart = part("7. Show the server's own errors");

/** Makes the edit that a `diff` block shows. */
function edited(text, diff) {
  const without = (sign) =>
    diff
      .split('\n')
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join('\n');
  const pieces = text.split(without('+'));
  assert.equal(pieces.length, 2, `This fits in one place:\n${diff}`);
  return pieces.join(without('-'));
}

const TWO_STEPS = stepsPart(0);
const BRANCHING = TWO_STEPS.replace(
  /^( *)<wf-step name="review"/m,
  (review, indent) => `${branchPart(0).replace(/^/gm, indent)}\n${review}`,
);
const WITH_AJAX = edited(BRANCHING, serverPart(1));

/** Part 1, with a link in place of the tarball, which test/package/ installs. */
function makeFolder(t, html) {
  const folder = mkdtempSync(join(tmpdir(), 'wf-tutorial-'));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules', name));
  execSync(folderPart(1).split('\n').at(-1), { cwd: folder });
  writeFileSync(join(folder, 'booking.html'), html);
  return folder;
}

const openFile = (t, html) =>
  visit(t, pathToFileURL(join(makeFolder(t, html), 'booking.html')).href);

/** Gives its address, and `booked()` for the lines that it has printed since. */
async function startServer(t, code) {
  const cwd = makeFolder(t, WITH_AJAX);
  writeFileSync(join(cwd, 'server.mjs'), code);
  const server = spawn(process.execPath, argumentsOf('node', serverPart(2)), {
    cwd,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  t.after(() => server.kill() && ended);
  let output = '';
  server.stdout.on('data', (text) => (output += text));
  const [url] = await until(() => /http:\S+(?=\n)/.exec(output), 'the address', 30_000);
  return { url, booked: () => output.split('\n').slice(1, -1) };
}

function argumentsOf(program, line) {
  assert.ok(line.startsWith(`${program} `), line);
  return line.slice(program.length + 1).split(' ');
}

async function giveDetails(form) {
  await form.fill('Name', 'Ada');
  await form.press('Tab');
  await form.type('ada@example.com');
  await form.press('Enter');
}

async function askForTwoSeats(form) {
  await form.waitForStep('ticket');
  await form.choose('In person');
  await form.next();
  await form.fill('Seats', '2');
  await form.waitForText('To pay: €160');
}

async function book(form) {
  await giveDetails(form);
  await askForTwoSeats(form);
  await form.press('Enter');
  await form.waitForStep('review');
  await form.submit();
}

testInChromium('the tutorial installs the file that npm pack writes', () => {
  assert.ok(folderPart(1).includes(`npm install /path/to/clone/${name}-${version}.tgz\n`));
});

testInChromium('the tutorial’s two steps check and list the answers, from a file', async (t) => {
  const { form, errors, warnings } = await openFile(t, TWO_STEPS);
  await form.next();
  assert.equal(await form.openStep(), 'you');
  assert.equal(await form.description('Name'), 'Enter an answer.');
  assert.equal(await form.description('Email'), 'Enter an answer.');
  await giveDetails(form);
  await form.waitForText('Email ada@example.com');
  assert.equal(await form.openStep(), 'review');
  assert.deepEqual([...errors, ...warnings], []);
});

testInChromium('the tutorial’s branch comes and goes, and keeps its answer', async (t) => {
  const { form, errors, warnings } = await openFile(t, BRANCHING);
  await giveDetails(form);
  assert.doesNotMatch(await form.visibleText(), /At the venue/);
  await askForTwoSeats(form);
  await form.back();
  await form.choose('Online');
  assert.doesNotMatch(await form.visibleText(), /At the venue/);
  await form.choose('In person');
  await form.next();
  assert.equal(await form.value('Seats'), '2');
  assert.deepEqual([...errors, ...warnings], []);
});

testInChromium('check finds the tutorial’s mistake, and nothing without it', (t) => {
  const command = [join(ROOT, bin[name]), ...argumentsOf(`npx ${name}`, checkPart(1))];
  const check = (html) =>
    spawnSync(process.execPath, command, { cwd: makeFolder(t, html), encoding: 'utf8' });

  const { status, stdout, stderr } = check(edited(BRANCHING, checkPart(0)));
  assert.equal(`${stdout}${stderr}`.trimEnd(), checkPart(2));
  assert.equal(status, 1);
  assert.equal(check(BRANCHING).status, 0);
});

testInChromium('the tutorial’s server answers the hand-made posts as shown', async (t) => {
  const { url } = await startServer(t, serverPart(0));
  for (const nth of [0, 2]) {
    const [, body, path] = /^curl -d "(.+)" http:\/\/127\.0\.0\.1:3000\/(\S+)$/.exec(curlPart(nth));
    const response = await fetch(url + path, { method: 'POST', body });
    assert.equal(await response.text(), curlPart(nth + 1));
  }
});

test('the tutorial’s form books once, and shows the server’s error on Email', async (t) => {
  const { url, booked } = await startServer(t, edited(serverPart(0), errorsPart(0)));
  const { page, form, errors, warnings } = await visit(t, url, { isNewOrigin: true });
  await book(form);
  await form.waitForText('You are booked');
  await until(() => booked().length, 'the booking');
  assert.deepEqual(booked(), [serverPart(3)]);
  assert.deepEqual([...errors, ...warnings], []);

  await page.goto(url);
  await book(form);
  await form.waitForStep('you');
  assert.equal(await form.description('Email'), 'This address has a booking already.');
  await until(async () => (await form.focused()) === 'Email', 'the focus on Email');

  await form.fill('Email', 'bo@example.com');
  for (const step of ['ticket', 'venue', 'review']) {
    await form.next();
    await form.waitForStep(step);
  }
  await form.submit();
  await form.waitForText('You are booked');
  await until(() => booked().length > 1, 'the second booking');
  assert.deepEqual(booked(), [serverPart(3), serverPart(3).replace('ada@', 'bo@')]);
});
