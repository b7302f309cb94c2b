// What a form would send, as plain data that a message can carry.

const withCrLf = (text) => text.replace(/\r\n?|\n/g, '\r\n');

/** A control named `action` or `method` hides the form's own property. */
const ownSetting = (form, name) => Reflect.get(HTMLFormElement.prototype, name, form);

/** The form's `action`, `method` or `enctype`, unless the button that sends it has its own. */
export function settingOf(form, submitter, name) {
  if (!submitter?.hasAttribute(`form${name}`)) return ownSetting(form, name);
  return submitter[`form${name[0].toUpperCase()}${name.slice(1)}`];
}

export const urlOf = (address) =>
  new URL(URL.canParse(address, document.baseURI) ? address : '', document.baseURI);

/** As the browser encodes it: lines end in CRLF, and only multipart carries a file itself. */
export function postOf(form, submitter) {
  const method = settingOf(form, submitter, 'method').toUpperCase();
  const hasFiles = method === 'POST' && settingOf(form, submitter, 'enctype').includes('multipart');
  const entries = [...new FormData(form, submitter)].map(([name, value]) => {
    if (typeof value === 'string') return [name, withCrLf(value)];
    return [name, hasFiles ? value : value.name];
  });
  const { protocol, pathname } = urlOf(settingOf(form, submitter, 'action'));
  return { method, path: protocol === 'about:' ? '' : pathname, entries };
}

/** The post that a script's request makes. A body that is no form is taken for JSON. */
export async function postIn(request) {
  const { method } = request;
  const { protocol, pathname, searchParams } = new URL(request.url);
  const sent = { method, path: protocol === 'about:' ? '' : pathname };
  if (method === 'GET') return { ...sent, entries: [...searchParams] };
  if (/form-data|urlencoded/.test(request.headers.get('content-type')))
    return { ...sent, entries: [...(await request.formData())] };
  return { ...sent, value: await request.json().catch(() => ({})) };
}

/** Whether a request is for an address in such an attribute, whose query or `{…}` may vary. */
export const isFor = (tag, attribute, url) =>
  [...document.querySelectorAll(`${tag}[${attribute}]`)].some((element) => {
    const [path] = element.getAttribute(attribute).split(/[?#]/);
    const [start, ...varying] = path.split('{');
    const [asked, given] = [url.href.split(/[?#]/)[0], urlOf(start).href];
    return varying.length ? asked.startsWith(given) : asked === given;
  });
