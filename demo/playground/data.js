// What the playground knows of the kit and the gallery, read from the project. It runs in Node.
import { readdirSync, readFileSync } from 'node:fs';
import { inProject } from '../../scripts/files.js';
import { examples } from '../examples.js';

const read = (path) => readFileSync(inProject(path), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(inProject(folder)).filter((file) => file.endsWith(ending));

/** The manifest, less what neither `check` nor completion reads. */
function manifest() {
  const declarations = JSON.parse(read('custom-elements.json'))
    .modules.flatMap((module) => module.declarations)
    .map(({ name, tagName, description, attributes, slots, members }) => ({
      name,
      tagName,
      description,
      attributes,
      slots,
      members: members.map(({ name }) => ({ name })),
    }));
  return { modules: [{ declarations }] };
}

/** By name, the first example that the manual has of each function, with its notes. */
function functionNotes() {
  const notes = {};
  for (const [row, name] of read('docs/functions.md').matchAll(/^\| `(\w+)\(.*/gm)) {
    const [example, result, ...rest] = row.slice(1, -1).split(' | ');
    const note = rest
      .join(' | ')
      .split(' | ')
      .at(-1)
      .replace(/\[(.*?)]\(.*?\)/g, '$1');
    notes[name] ??= `${example.trim()} is ${result.trim()}. ${note.trim()}`.trim();
  }
  return notes;
}

/** A twin that is only a form takes its example's title and look. */
function sourceOf({ name, twin }) {
  const page = read(`demo/examples/${name}.html`);
  if (!twin) return page;
  const markup = read(`demo/${twin}`);
  if (markup.includes('<html')) return markup;
  const [, title] = /<title>(.*)<\/title>/.exec(page);
  const form = markup.slice(markup.indexOf('<form')).trimEnd().replaceAll('\n', '\n      ');
  return `<!doctype html>
<html lang="en">
  <head>
    <title>${title}</title>
    <link rel="stylesheet" href="page.css" />
  </head>
  <body>
    <main class="card">
      <h1>${title}</h1>
      ${form}
    </main>
  </body>
</html>
`;
}

export const playgroundData = () => ({
  manifest: manifest(),
  functionNotes: functionNotes(),
  languages: filesIn('dist/locales', '.js').map((file) => file.slice(0, -'.js'.length)),
  styles: Object.fromEntries(
    filesIn('demo/examples', '.css').map((file) => [file, read(`demo/examples/${file}`)]),
  ),
  examples: examples.map((example) => ({ ...example, source: sourceOf(example) })),
});
