// Pages that load jQuery and its plugins with script tags, as old sites do.
import { fileURLToPath } from 'node:url';
import { openPage } from '../support/page.js';

export const VERSIONS = { 1.12: 'jquery1', 3: 'jquery', 4: 'jquery4' };
export const KIT = '<script src="/dist/wf.js"></script>';
export const LIBRARIES = {
  '/node_modules/': fileURLToPath(new URL('node_modules', import.meta.url)),
};

export const script = (path) => `<script src="/node_modules/${path}"></script>`;
export const style = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;
export const jQueryTag = (version = 3) => script(`${VERSIONS[version]}/dist/jquery.js`);
export const VALIDATION = script('jquery-validation/dist/jquery.validate.js');

export const step = (name, content = '', attributes = '') =>
  `<wf-step name="${name}" label="Step ${name}" ${attributes}>${content}</wf-step>`;

/** A bare control with its label. Its id is its name. */
export const input = (name, label, attributes = '') =>
  `<p><label for="${name}">${label}</label> <input id="${name}" name="${name}" ${attributes}></p>`;

export const wizard = (steps, { attributes = '', after = '' } = {}) =>
  `<form action="/send" method="post"><wf-workflow ${attributes}>${steps}</wf-workflow>${after}</form>`;

/** `head` loads the libraries and the kit. `run` is a function for the end of the body. */
export function openSite(t, { head = jQueryTag() + KIT, body, run, routes, ...options }) {
  return openPage(t, {
    html: `<!doctype html>
      <html lang="en">
      <head><meta charset="utf-8"><title>Test</title>${head}</head>
      <body><main>${body}</main>${run ? `<script>(${run})()</script>` : ''}</body>
      </html>`,
    routes: { 'POST /send': 'Thank you', ...routes },
    folders: LIBRARIES,
    ...options,
  });
}

export const openValidated = (t, { version, ...options }) =>
  openSite(t, { head: jQueryTag(version) + VALIDATION + KIT, ...options });

/** How often the user can read `text`. */
export const timesShown = async (form, text) => (await form.visibleText()).split(text).length - 1;

/** The bodies posted to /send, once the reply shows. */
export async function posts({ form, server }) {
  await form.waitForText('Thank you');
  return server.requestsTo('POST /send').map(({ body }) => body);
}

/** A route that answers each request only when the test says so. */
export function heldRoute() {
  const waiting = [];
  const route = () => new Promise((resolve) => waiting.push(resolve));
  route.answer = (reply) => waiting.splice(0).forEach((resolve) => resolve(reply));
  return route;
}

export const json = (data, status = 200) => Response.json(data, { status });
