// llms.txt: what the project is and where its pages are, in the format of llmstxt.org.
import { contents, tokensOf } from '../demo/manual/contents.js';

const entry = ({ path, title, topic }) => `- [${title}](${path})${topic ? `: ${topic}` : ''}`;

function entriesFor(page) {
  const inner = page.pages.map((it) => ({ ...it, title: `${page.title}: ${it.title}` }));
  return [page, ...inner].map(entry);
}

export function llmsText() {
  const readme = tokensOf('README.md');
  const first = (type, lang) => readme.find((it) => it.type === type && it.lang === lang);
  const groups = contents().map(
    ({ title, pages }) => `## ${title}\n\n${pages.flatMap(entriesFor).join('\n')}`,
  );
  const parts = [
    `# ${first('heading').text}`,
    `> ${first('paragraph').text}`,
    'A form:',
    first('code', 'html').raw.trim(),
    'Its rules on a server:',
    first('code', 'js').raw.trim(),
    'Run `npx workflow-elements check <file>` on any markup that you write. Each finding has its fix.',
    ...groups,
  ];
  return `${parts.join('\n\n')}\n`;
}
