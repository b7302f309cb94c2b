// Shows what a form would have sent, over the form, so that its answers stay.
import { make } from '../../gallery/dom.js';
import { errorRows, headlineOf, postedRows, table } from '../tables.js';

const STYLES = `
  :host { all: initial; color-scheme: inherit; }
  dialog { box-sizing: border-box; width: 34rem; max-width: calc(100% - 1rem); padding: 1.25rem;
    border: 1px solid #8886; border-radius: 1rem; font: 0.9375rem / 1.5 Inter, system-ui, sans-serif; }
  dialog::backdrop { background: #0b0d1299; }
  h2 { margin: 0; outline: 0; font-size: 1.25rem; }
  p { margin: 0.25rem 0 1rem; overflow-wrap: anywhere; }
  table { width: 100%; margin-bottom: 1rem; border-collapse: collapse; table-layout: fixed; }
  caption { font-weight: 600; text-align: start; }
  th, td { padding: 0.4rem 0.75rem 0.4rem 0; border-bottom: 1px solid #8884; text-align: start;
    vertical-align: baseline; overflow-wrap: anywhere; white-space: pre-wrap; }
  th { width: 36%; font: 0.875em ui-monospace, monospace; }
  button { position: sticky; bottom: 0; padding: 0.55em 1.1em; border: 1px solid #888;
    border-radius: 0.5rem; background: Canvas; color: inherit; font: inherit; font-weight: 600; cursor: pointer; }`;

/** With no `verdict`, it only lists the post. */
export function showReceipt(post, verdict) {
  const title = verdict ? headlineOf(verdict) : 'This is what the form would send';
  const request = `${post.method} ${post.path || 'to the page’s own address'}`;
  const dialog = make(
    'dialog',
    { ariaLabel: title },
    make('h2', { tabIndex: -1 }, title),
    make('p', {}, verdict?.fault ?? `Nothing was sent. On a site, this is one ${request}.`),
    table('Errors', errorRows(verdict?.errors)),
    table('Posted', postedRows(post)),
    make('button', { onclick: () => dialog.close() }, 'Back to the form'),
  );
  // In a shadow root, out of reach of the page's styles.
  const host = make('div', { lang: 'en', dir: 'ltr' });
  host.attachShadow({ mode: 'open' }).append(make('style', {}, STYLES), dialog);
  dialog.addEventListener('close', () => host.remove());
  document.body.append(host);
  dialog.showModal();
}
