// Serves one form with and without the kit, does the same to both, and gives what the server got.
import { atRest, openPage, until } from '../support/page.js';

/** Form-associated elements with no members of their own, with a `value`, and with two entries. */
const ELEMENTS = `<script>
  const define = (tag, formValue, members = {}) => {
    class Control extends HTMLElement {
      static formAssociated = true;
      #internals = this.attachInternals();
      connectedCallback() {
        const value = this.getAttribute('value');
        this.#internals.setFormValue(formValue(value, this.getAttribute('name')));
        this.#internals.setValidity({ valueMissing: this.hasAttribute('required') && !value }, 'Missing');
      }
    }
    Object.defineProperties(Control.prototype, members);
    customElements.define(tag, Control);
  };
  define('x-bare', (value) => value);
  define('x-valued', (value) => value && value.toUpperCase(), { value: { get() { return this.getAttribute('value'); } } });
  define('x-pair', (value, name) => {
    const data = new FormData();
    for (const end of ['from', 'to']) data.append(name + '-' + end, value);
    return data;
  });
  window.sent = 0;
  addEventListener('submit', (event) => setTimeout(() => (window.sent += !event.defaultPrevented)), true);
</script>`;

const pageOf = (markup, hasKit) => `<!doctype html><html lang="en">
  <meta charset="utf-8"><title>Twin</title>${hasKit ? '<script src="/dist/wf.js"></script>' : ''}
  ${ELEMENTS}<style>* { animation: none !important }</style>
  <body>${markup}<form id="other"></form><iframe name="side" hidden></iframe>`;

/** A multipart boundary is random. */
function describe({ method, path, query, headers, text }, comparesTarget) {
  const [type, boundary] = (headers['content-type'] ?? '').split(/; ?(?:boundary=|charset=.*)/);
  return {
    method,
    url: `${path} ${JSON.stringify(query)}`,
    target: comparesTarget && headers['sec-fetch-dest'],
    type,
    body: boundary ? text.replaceAll(boundary, '') : text,
  };
}

/**
 * Gives `compare(markup, act, options)`, which gives `{ plain, kit }`: the requests to /send and
 * /other that `act(page)` caused on each twin. `extra` is how many more the kit is expected to send.
 */
export async function openTwins(t) {
  let html = pageOf('', false);
  const noContent = new Response(null, { status: 204 });
  const { page, form, server } = await openPage(t, {
    routes: { '/': () => html, '/send': noContent, '/other': noContent },
  });
  let visits = 0;

  async function run(source, act, expected, comparesTarget) {
    html = source;
    await page.goto(`${server.url}/?${++visits}`);
    const start = server.requests.length;
    const sent = () => server.requests.slice(start).filter(({ path }) => /send|other/.test(path));
    await act(page, form);
    await atRest(page);
    const count = expected ?? (await page.evaluate('sent'));
    // A shortfall shows in the comparison.
    await until(() => sent().length >= count, 'requests', 3000).catch(() => {});
    await atRest(page);
    return sent().map((request) => describe(request, comparesTarget));
  }

  return async (markup, act, { extra = 0 } = {}) => {
    // A fetch has no target.
    const comparesTarget = !/<wf-workflow[^>]* ajax/.test(markup);
    const plain = await run(pageOf(markup, false), act, undefined, comparesTarget);
    const kit = await run(pageOf(markup, true), act, plain.length + extra, comparesTarget);
    return { plain, kit };
  };
}

/** A form whose last step is open, so that both twins show the same controls to the user. */
export const twinForm = ({
  form = 'method="post"',
  workflow = '',
  first = '',
  last = '',
  after = '',
}) =>
  `<form id="main" action="/send" ${form}>
    <wf-workflow navigation="free" current="last" ${workflow}>
      <wf-step name="first" label="First">${first}</wf-step>
      <wf-step name="last" label="Last">${last}</wf-step>
    </wf-workflow>
  </form>${after}`;

export const pressEnter = (page) => page.press('#typed', 'Enter');

/** By coordinates, since a disabled button has to be clicked too. */
export async function clickOn(page, selector) {
  const [x, y] = await page.locator(selector).evaluate((element) => {
    element.scrollIntoView({ block: 'center' });
    const { left, top } = element.getBoundingClientRect();
    // The first whole pixel, so that an image button is hit in the same place wherever it stands.
    return [Math.ceil(left) + 5, Math.ceil(top) + 5];
  });
  await page.mouse.click(x, y);
}
