// The page that shows what the server received.
import { escape } from '../escape.js';

const SECRET = /password|card\[|cvc/i;

/** A form's names and values as text, with secrets masked in case someone typed a real one. */
export const shownEntries = (form) =>
  [...form].map(([name, value]) => {
    if (typeof value !== 'string') return [name, value.name && `${value.name} (${value.size} B)`];
    return [name, value && SECRET.test(name) ? '••••••••' : value];
  });

const row = ([name, value]) =>
  `<tr><th scope="row">${escape(name)}</th><td>${value ? escape(value) : '<i>empty</i>'}</td></tr>`;

const errorRow = ([name, messages]) =>
  `<tr><th scope="row">${name ? escape(name) : '<i>the form</i>'}</th><td>${escape(messages.join('\n'))}</td></tr>`;

const table = (kind, heading, rows) =>
  rows.length
    ? `<table class="${kind}">
        <thead><tr><th scope="col">Name</th><th scope="col">${heading}</th></tr></thead>
        <tbody>${rows.join('\n')}</tbody>
      </table>`
    : '';

function linkBack(referer) {
  const example = /\/examples\/[\w-]+\.html/.exec(referer ?? '')?.[0];
  return example
    ? `<a class="button" href="${example}">Start again</a>`
    : '<a class="button" href="/" target="_top">Open the gallery</a>';
}

export function receipt({ path, judgedBy, entries, errors, referer }) {
  const refusals = Object.entries(errors);
  const judged = judgedBy
    ? `checked against <code>${escape(judgedBy.split('/').at(-1))}</code>`
    : 'not checked, as it is from none of the examples';
  const title = refusals.length ? 'The server refused this' : 'The server received this';
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title}</title>
    <link rel="stylesheet" href="/examples/page.css" />
  </head>
  <body>
    <main class="card">
      <h1 class="done${refusals.length ? ' refused' : ''}">${title}</h1>
      <p class="lead">One <code>POST ${escape(path)}</code>, ${judged}. Secrets are masked here, and nothing is stored.</p>
      ${table('received errors', 'Error', refusals.map(errorRow))}
      ${table('received', 'Value', entries.map(row))}
      ${linkBack(referer)}
    </main>
  </body>
</html>`;
}
