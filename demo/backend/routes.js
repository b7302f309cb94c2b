// What the examples ask of a server. No answer is stored.
import { LOCALE_TAGS } from '../../scripts/locale-tags.js';
import { examples } from '../examples.js';
import { api } from './api.js';
import { readServed } from './files.js';
import { errorsIn, FORMS } from './forms.js';
import { receipt, shownEntries } from './receipt.js';
import { receiveUpload } from './uploads.js';

async function missingLibraries() {
  const missing = [];
  for (const name of new Set(examples.flatMap(({ needs = [] }) => needs))) {
    if (!(await readServed(`/node_modules/${name}/package.json`))) missing.push(name);
  }
  return missing;
}

/** GET paths, each with a function from the query to the JSON reply. */
export const lookUps = {
  ...api,
  '/installed.json': async () => ({
    languages: LOCALE_TAGS,
    missingLibraries: await missingLibraries(),
  }),
};

/** Answers a form posted to any path: with JSON for `ajax`, and with a page otherwise. */
export async function receive(path, form, headers) {
  if (path === '/api/uploads') return receiveUpload(form);
  // Any other path may be that of a reader's own form, which is only shown.
  const judgedBy = FORMS[path]?.html;
  const errors = judgedBy ? await errorsIn(path, form) : {};
  const isRefused = Object.keys(errors).length > 0;
  const status = isRefused ? 422 : 200;
  const entries = shownEntries(form);
  if (headers.accept?.includes('application/json'))
    return Response.json(isRefused ? { errors } : { received: entries }, { status });
  return new Response(receipt({ path, judgedBy, entries, errors, referer: headers.referer }), {
    status,
    headers: { 'content-type': 'text/html; charset=utf-8' },
  });
}
