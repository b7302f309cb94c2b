// Runs web-test-runner in WebKitGTK, by speaking W3C WebDriver to its WebKitWebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { findProgram } from './browsers.js';
import { until } from './until.js';

/** WebDriver's codes for the keys that type no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
  '\n': '\uE006',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

// With no window manager, the window under X's own pointer has focus, and that pointer rests in
// the middle of the screen. So the window's corner goes there; otherwise `:focus` never matches.
const SCREEN = { width: 3200, height: 2400 };
const CORNER = { x: SCREEN.width / 2 - 2, y: SCREEN.height / 2 - 2 };

const keyAction = (type) => (key) => ({ type, value: KEYS[key] ?? key });
const [keyDown, keyUp] = ['keyDown', 'keyUp'].map(keyAction);
const keyPress = (key) => [keyDown(key), keyUp(key)];
const buttonAction = (type) => (options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
const [buttonDown, buttonUp] = ['pointerDown', 'pointerUp'].map(buttonAction);
const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class WebKitLauncher {
  name = 'WebKit';
  /** `sendKeys` and `sendMouse` accept only a few types; `getPage` offers what they use of this one. */
  type = 'puppeteer';
  #processes = [];
  #active = new Set();
  #starting;
  #driverUrl;
  #sessionPath = '';

  constructor() {
    if (!findProgram('WebKitWebDriver') || !findProgram('Xvfb')) {
      throw new Error(
        'WebKit tests need WebKitWebDriver and Xvfb (Debian: webkit2gtk-driver, xvfb).',
      );
    }
  }

  async startSession(id, url) {
    await (this.#starting ??= this.#start());
    this.#active.add(id);
    await this.#setViewport({ width: 800, height: 600 });
    await this.#send('POST', '/url', { url });
  }

  async stopSession(id) {
    await this.#send('DELETE', '/actions');
    await this.#send('POST', '/url', { url: 'about:blank' });
    this.#active.delete(id);
    return {};
  }

  startDebugSession() {
    throw new Error('Debug in Chromium or Firefox.');
  }

  isActive(id) {
    return this.#active.has(id);
  }

  getBrowserUrl() {
    return this.#send('GET', '/url');
  }

  getPage() {
    const perform = (type, actions) =>
      this.#send('POST', '/actions', { actions: [{ type, id: type, actions }] });
    return {
      keyboard: {
        type: (text) => text && perform('key', [...text].flatMap(keyPress)),
        press: (key) => perform('key', keyPress(key)),
        down: (key) => perform('key', [keyDown(key)]),
        up: (key) => perform('key', [keyUp(key)]),
      },
      mouse: {
        move: (x, y) => perform('pointer', [moveTo(x, y)]),
        click: (x, y, how) => perform('pointer', [moveTo(x, y), buttonDown(how), buttonUp(how)]),
        down: (how) => perform('pointer', [buttonDown(how)]),
        up: (how) => perform('pointer', [buttonUp(how)]),
        reset: () => this.#send('DELETE', '/actions'),
      },
      setViewport: (size) => this.#setViewport(size),
    };
  }

  async stop() {
    // The browser may have crashed already; the processes must end either way.
    if (this.#sessionPath) await this.#send('DELETE', '').catch(() => {});
    for (const child of this.#processes.splice(0).reverse()) child.kill();
  }

  async #start() {
    // WebKitGTK has no headless mode. Xvfb picks a free display and writes its number.
    const screen = spawn(
      'Xvfb',
      ['-displayfd', '1', '-screen', '0', `${SCREEN.width}x${SCREEN.height}x24`],
      {
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    this.#processes.push(screen);
    const display = `:${String(await once(screen.stdout, 'data')).trim()}`;
    const port = await freePort();
    const env = { ...process.env, DISPLAY: display, GDK_BACKEND: 'x11' };
    this.#processes.push(spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' }));
    this.#driverUrl = `http://127.0.0.1:${port}`;
    await until(() => this.#send('GET', '/status').catch(() => false), 'WebKitWebDriver', 30_000);
    // Tests send key presses while their page is still loading, so a navigation must not block.
    const capabilities = { alwaysMatch: { pageLoadStrategy: 'none' } };
    const { sessionId } = await this.#send('POST', '/session', { capabilities });
    this.#sessionPath = `/session/${sessionId}`;
  }

  async #setViewport({ width, height }) {
    const measure = () =>
      this.#send('POST', '/execute/sync', { script: 'return [innerWidth, innerHeight]', args: [] });
    // The last file's page may still be unloading.
    const [innerWidth, innerHeight] = await until(() => measure().catch(() => false), 'a page');
    const outer = await this.#send('GET', '/window/rect');
    await this.#send('POST', '/window/rect', {
      ...CORNER,
      width: width + outer.width - innerWidth,
      height: height + outer.height - innerHeight,
    });
    await until(
      async () => String(await measure().catch(() => '')) === String([width, height]),
      async () => `a ${width} by ${height} viewport, and got ${await measure()}`,
    );
  }

  async #send(method, path, body) {
    const response = await fetch(this.#driverUrl + this.#sessionPath + path, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }
}
