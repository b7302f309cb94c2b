// Real morphing libraries. Each gives a page around a form's contents, and a way to have it morphed.
/* global Alpine, htmx, Idiomorph, LiveView, Phoenix, Turbo */
import { script } from './jquery-page.js';

const plain = (inner) => `<form id="signup" action="/signup" method="post">${inner}</form>`;
const asking = (swap) => (inner) =>
  `<form id="signup" action="/signup" method="post"><a hx-get="/form" hx-trigger="refresh from:body" hx-target="#signup" hx-swap="${swap}" hx-ext="morph"></a>${inner}</form>`;

/** LiveView's client, on a transport that answers as its server would and needs no Elixir. */
function startLiveView() {
  const render = (html) => ({ 0: html, s: ['<div>', '</div>'] });
  const reply = (transport, [joinRef, ref, topic], response) =>
    transport.onmessage({
      data: JSON.stringify([joinRef, ref, topic, 'phx_reply', { status: 'ok', response }]),
    });

  class Transport {
    readyState = 1;
    constructor() {
      setTimeout(() => this.onopen());
    }
    close() {}
    async send(text) {
      const message = JSON.parse(text);
      const [joinRef, , topic, event] = message;
      if (event !== 'phx_join') return reply(this, message, {});
      const rendered = render(await (await fetch('/form')).text());
      reply(this, message, { rendered, liveview_version: window.socket.version() });
      window.patch = (html) =>
        this.onmessage({ data: JSON.stringify([joinRef, null, topic, 'diff', { 0: html }]) });
    }
  }
  window.socket = new LiveView.LiveSocket('/live', Phoenix.Socket, { transport: Transport });
  window.socket.disableDebug();
  window.socket.connect();
}

/** `morph(html)` runs in the page, and may fetch the same HTML from /form instead. */
export const MORPHERS = {
  'htmx 2': {
    head: script('htmx.org/dist/htmx.js') + script('idiomorph/dist/idiomorph-ext.js'),
    formOf: asking('morph'),
    morph: () =>
      new Promise((done) => {
        addEventListener('htmx:afterSettle', () => done(), { once: true });
        htmx.trigger(document.body, 'refresh');
      }),
  },
  'htmx 4': {
    head: script('htmx4/dist/htmx.js'),
    formOf: asking('outerMorph'),
    morph: () =>
      new Promise((done) => {
        addEventListener('htmx:finally:request', () => done(), { once: true });
        htmx.trigger(document.body, 'refresh');
      }),
  },
  Turbo: {
    head: script('@hotwired/turbo/dist/turbo.es2017-umd.js'),
    formOf: plain,
    morph: (html) =>
      new Promise((done) => {
        addEventListener('turbo:morph-element', () => setTimeout(done), { once: true });
        Turbo.renderStreamMessage(
          `<turbo-stream action="replace" method="morph" target="signup"><template>${html}</template></turbo-stream>`,
        );
      }),
  },
  idiomorph: {
    head: script('idiomorph/dist/idiomorph.js'),
    formOf: plain,
    morph: (html) => void Idiomorph.morph(document.forms[0], html),
  },
  Alpine: {
    head:
      script('@alpinejs/morph/dist/cdn.js') +
      script('alpinejs/dist/cdn.js').replace('<script', '<script defer'),
    formOf: plain,
    morph: (html) => void Alpine.morph(document.forms[0], html),
  },
  LiveView: {
    head:
      script('phoenix/priv/static/phoenix.js') +
      script('phoenix_live_view/priv/static/phoenix_live_view.js'),
    formOf: plain,
    around: (form) =>
      `<div id="view" data-phx-main data-phx-session="s" data-phx-static="s"><div>${form}</div></div><script>(${startLiveView})()</script>`,
    isReady: () => !!window.patch && !!document.querySelector('.phx-connected'),
    morph: (html) => window.patch(html),
  },
};
