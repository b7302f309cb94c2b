// The demo's server judges each example's posts by that example's HTML.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { readServed } from '../../demo/backend/files.js';
import { formAt, FORMS } from '../../demo/backend/forms.js';
import { examples } from '../../demo/examples.js';
import { startDemo } from '../../demo/server.js';

const demo = await startDemo();
after(() => demo.close());

const post = (path, body, accept = 'application/json') =>
  fetch(demo.url + path, { method: 'POST', body, headers: { accept } });

/** The names that a URL-encoded post is refused on. */
async function refused(path, text) {
  const reply = await post(path, new URLSearchParams(text));
  const { errors = {} } = await reply.json();
  assert.equal(reply.status, Object.keys(errors).length ? 422 : 200);
  return Object.keys(errors);
}

function upload(name, size) {
  const body = new FormData();
  body.append('file', new Blob(['a'.repeat(size)]), name);
  return post('/api/uploads', body);
}

test('every example that posts has a form on the server, which refuses an empty post', async () => {
  const actions = new Set();
  for (const { name, scripts = [] } of examples)
    for (const file of [`${name}.html`, ...scripts])
      for (const [, action] of `${await readServed(`/examples/${file}`)}`.matchAll(
        /action="(.*?)"/g,
      ))
        actions.add(action);
  assert.deepEqual([...actions].sort(), Object.keys(FORMS).sort());
  for (const action of actions) {
    assert.ok((await readServed(FORMS[action].html)).includes(`action="${action}"`), action);
    assert.ok((await refused(action, '')).some(Boolean), `${action} names a field`);
  }
});

test('has a check of its own for all that the HTML leaves unchecked', async () => {
  for (const [action, { checks = {} }] of Object.entries(FORMS)) {
    const left = (await formAt(action)).unchecked.filter(({ name }) => !checks[name]);
    assert.deepEqual(left, [], action);
  }
});

const SIGN_UP = `email=ada@example.com&password=correct horse&phone=2025550100&code=123456&use=solo&goals[]=surveys&name=Ada&username=ada`;
const CHECKOUT = `quantity=1&speed=standard&shipping[name]=Ada&shipping[street]=1 Road&shipping[country]=FR&shipping[city]=Paris&method=transfer&account-holder=Ada&bill-elsewhere=on&billing[street]=2 Road&billing[country]=ES&billing[city]=Madrid`;
const APPLY = 'name=Ada&email=ada@example.com&pass=single&confirmed=on';
const CLUB = 'username=ada&email=ada@example.com&sport=running';
const WORKSHOP = 'name=Ada&party=solo&code=123456';

test('accepts a good post, and refuses it with one answer changed', async () => {
  for (const [action, good, change, name = change.split('=')[0]] of [
    ['/signup', SIGN_UP, 'use=team', 'team-size'],
    ['/signup', SIGN_UP, 'code=000000'],
    ['/signup', SIGN_UP, 'username=Admin'],
    ['/signup', SIGN_UP, 'password=ada@example.com'],
    ['/checkout', CHECKOUT, 'shipping[city]=Madrid'],
    ['/checkout', CHECKOUT, 'billing[city]=Paris'],
    ['/apply', APPLY, 'pass=household', 'members'],
    ['/apply', APPLY, 'email=taken@example.com'],
    ['/club', CLUB, 'sport=rowing', 'swims'],
    ['/club', CLUB, 'username=admin'],
    ['/workshop', WORKSHOP, 'party=team', 'seats'],
    ['/workshop', WORKSHOP, 'code=1'],
  ]) {
    const body = new URLSearchParams(good);
    assert.deepEqual(await refused(action, body), [], action);
    body.set(...change.split('='));
    assert.deepEqual(await refused(action, body), [name], change);
  }
});

test('takes only a city that the search could have found', async () => {
  assert.ok((await refused('/survey', 'city=Atlantis')).includes('city'));
  assert.ok(!(await refused('/survey', 'city=Porto')).includes('city'));
});

test('takes only an upload that the field allows, and only an id that it gave', async () => {
  assert.equal((await upload('cv.exe', 1)).status, 422);
  assert.equal((await upload('cv.txt', 3_000_000)).status, 422);
  const { id } = await (await upload('cv.txt', 1)).json();
  assert.ok(!(await refused('/job', `cv=${id}`)).includes('cv'));
  assert.ok((await refused('/job', 'cv=made-up')).includes('cv'));
});

test('shows each error by its name on the receipt, and those of the form itself', async () => {
  const reply = await post(
    '/bus-pass',
    new URLSearchParams(`born=${new Date().getFullYear() - 1}-01-01`),
    'text/html',
  );
  assert.equal(reply.status, 422);
  assert.match(await reply.text(), /The server refused this[^]*<i>the form<\/i><\/th><td>\w/);
  const page = await (await post('/workshop', new URLSearchParams('party=team'), '*/*')).text();
  assert.match(page, /seats<\/th><td>Enter an answer\./);
});

test('shows a post to any other path, and says that it was not checked', async () => {
  const reply = await post('/join', new URLSearchParams('plan=team'), 'text/html');
  assert.equal(reply.status, 200);
  assert.match(await reply.text(), /not checked/);
});
