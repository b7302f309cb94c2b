// The page that shows what the server received.

const SECRET = /password|card\[|cvc/i;

const escape = (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A form's names and values as text, with secrets masked in case someone typed a real one. */
export const shownEntries = (form) =>
  [...form].map(([name, value]) => {
    if (typeof value !== 'string') return [name, value.name && `${value.name} (${value.size} B)`];
    return [name, value && SECRET.test(name) ? '••••••••' : value];
  });

const row = ([name, value]) =>
  `<tr><th scope="row">${escape(name)}</th><td>${value ? escape(value) : '<i>empty</i>'}</td></tr>`;

function linkBack(referer) {
  const example = /\/examples\/[\w-]+\.html/.exec(referer ?? '')?.[0];
  return example
    ? `<a class="button" href="${example}">Start again</a>`
    : '<a class="button" href="/" target="_top">Open the gallery</a>';
}

export function receipt({ path, entries, refusals, referer }) {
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
      <h1 class="${refusals.length ? '' : 'done'}">${title}</h1>
      <p class="lead">One <code>POST ${escape(path)}</code>. Secrets are masked here, and nothing is stored.</p>
      ${refusals.map(([, message]) => `<p class="tip">${escape(message)}</p>`).join('')}
      <table class="received">
        <thead><tr><th scope="col">Name</th><th scope="col">Value</th></tr></thead>
        <tbody>${entries.map(row).join('\n')}</tbody>
      </table>
      ${linkBack(referer)}
    </main>
  </body>
</html>`;
}
