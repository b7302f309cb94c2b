// Runs web-test-runner in WebKitGTK.
import { WebKitSession } from './engines/webkit-session.js';

export class WebKitLauncher {
  name = 'WebKit';
  /** `sendKeys` and `sendMouse` accept only a few types; the session offers what they use of this one. */
  type = 'puppeteer';
  #session = new WebKitSession();
  #active = new Set();
  #starting;

  async startSession(id, url) {
    await (this.#starting ??= this.#session.start());
    this.#active.add(id);
    await this.#session.setViewport({ width: 800, height: 600 });
    await this.#session.send('POST', '/url', { url });
  }

  async stopSession(id) {
    await this.#session.mouse.reset();
    await this.#session.send('POST', '/url', { url: 'about:blank' });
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
    return this.#session.send('GET', '/url');
  }

  getPage() {
    return this.#session;
  }

  stop() {
    return this.#session.stop();
  }
}
