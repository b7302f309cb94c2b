// Speaks W3C WebDriver to WebKitGTK's WebKitWebDriver, on a virtual screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findProgram } from '../browsers.js';
import { freePort } from '../free-port.js';
import { until } from '../until.js';
import { runUnlessLeft } from './leaving.js';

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

/** In milliseconds. The driver answers nothing while a page that it has left is unanswered. */
const PATIENCE = 60_000;

const keyAction = (type) => (key) => ({ type, value: KEYS[key] ?? key });
const [keyDown, keyUp] = ['keyDown', 'keyUp'].map(keyAction);
const keyPress = (key) => [keyDown(key), keyUp(key)];
const buttonAction = (type) => (options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
const [buttonDown, buttonUp] = ['pointerDown', 'pointerUp'].map(buttonAction);
const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });

export class WebKitSession {
  #processes = [];
  #driverUrl;
  #sessionPath = '';
  /** The window that scripts go to, once another than the first has been chosen. */
  #window;

  constructor() {
    if (!findProgram('WebKitWebDriver') || !findProgram('Xvfb')) {
      throw new Error(
        'WebKit tests need WebKitWebDriver and Xvfb (Debian: webkit2gtk-driver, xvfb).',
      );
    }
  }

  keyboard = {
    type: (text) => text && this.#perform('key', [...text].flatMap(keyPress)),
    press: (key) => this.#perform('key', keyPress(key)),
    down: (key) => this.#perform('key', [keyDown(key)]),
    up: (key) => this.#perform('key', [keyUp(key)]),
  };

  mouse = {
    move: (x, y) => this.#perform('pointer', [moveTo(x, y)]),
    click: (x, y, how) => {
      const presses = Array(how?.count ?? 1).fill([buttonDown(how), buttonUp(how)]);
      return this.#perform('pointer', [moveTo(x, y), ...presses.flat()]);
    },
    down: (how) => this.#perform('pointer', [buttonDown(how)]),
    up: (how) => this.#perform('pointer', [buttonUp(how)]),
    reset: () => this.send('DELETE', '/actions'),
  };

  async start() {
    // WebKitGTK has no headless mode. Xvfb picks a free display and writes its number.
    const stdio = ['ignore', 'pipe', 'ignore'];
    const size = `${SCREEN.width}x${SCREEN.height}x24`;
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', size], { stdio });
    this.#processes.push(screen);
    const display = `:${String(await once(screen.stdout, 'data')).trim()}`;
    const port = await freePort();
    // With no graphics card, compositing is done by a slow imitation of one.
    const env = {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    this.#processes.push(spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' }));
    this.#driverUrl = `http://127.0.0.1:${port}`;
    await until(() => this.send('GET', '/status').catch(() => false), 'WebKitWebDriver', 30_000);
    // Tests press keys while their page is still loading, so a navigation must not block.
    const alwaysMatch = { pageLoadStrategy: 'none' };
    const { sessionId } = await this.send('POST', '/session', { capabilities: { alwaysMatch } });
    this.#sessionPath = `/session/${sessionId}`;
    return this;
  }

  async stop() {
    // The browser may have crashed already; the processes must end either way.
    if (this.#sessionPath) await this.send('DELETE', '').catch(() => {});
    for (const child of this.#processes.splice(0).reverse()) child.kill();
  }

  async setViewport({ width, height }) {
    const measure = () => this.evaluate('[innerWidth, innerHeight]');
    // The last file's page may still be unloading.
    const [innerWidth, innerHeight] = await until(() => measure().catch(() => false), 'a page');
    const outer = await this.send('GET', '/window/rect');
    await this.send('POST', '/window/rect', {
      ...CORNER,
      width: width + outer.width - innerWidth,
      height: height + outer.height - innerHeight,
    });
    await until(
      async () => String(await measure().catch(() => '')) === String([width, height]),
      async () => `a ${width} by ${height} viewport, and got ${await measure()}`,
    );
  }

  /** Gives what an expression resolves to in the current window, or rejects if its page is left. */
  evaluate(expression) {
    const run = (source) => {
      // WebKit doesn't count the driver's script as running, and so would run microtasks in the
      // middle of it, after each custom element's callback. Inside a microtask it can't.
      const script = `Promise.resolve().then(() => ${source}).then(arguments[0])`;
      return this.send('POST', '/execute/async', { script, args: [] });
    };
    const home = this.#window;
    // Another window's page knows nothing of this script.
    const ask = async (source) =>
      this.#window === home && (await run(source)) && this.#window === home;
    return runUnlessLeft(expression, run, ask);
  }

  async send(method, path, body) {
    if (method === 'POST' && path === '/window') this.#window = body.handle;
    const response = await fetch(this.#driverUrl + this.#sessionPath + path, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  #perform(type, actions) {
    return this.send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  }
}
