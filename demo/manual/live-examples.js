// Makes a page that runs of each example that needs only the kit.
import { readFileSync } from 'node:fs';
import { checkText } from '../../dist/esm/cli/check/check-text.js';
import { inProject } from '../../scripts/files.js';
import { rootFrom, wholePage } from './html.js';

const manifest = JSON.parse(readFileSync(inProject('custom-elements.json'), 'utf8'));

const HAS_FIELD = /<(wf-(input|choice|rating|matrix|ranking|date|file|repeat)|input|select)\b/;

/** Left out, or supplied by a script, a server or another library. */
const NEEDS_MORE = [
  /…/,
  /<script>|<script type="module">/,
  /\s(remote|upload|validator|control-class)=|<wf-[^>]*\ssrc=/,
  /\s(hx-|x-|@)[\w:-]+=/,
  /<(?!wf-)\w+-/,
];

/** These would send the answers, or leave them in the reader's browser. */
const OUTWARD =
  /(<wf-workflow\b[^>]*?)\s(?:ajax|history|persist|confirm-leave)(?:="[^"]*")?(?=[\s>])/;

const indented = (text) => text.replace(/^(?=.)/gm, '  ');
const inside = (open, text, close) => `${open}\n${indented(text)}\n${close}`;

/** An example of a field or a step, with what it needs around it. */
function withWorkflow(code) {
  if (/<wf-workflow\b/.test(code)) return code;
  const steps = /<wf-step\b/.test(code)
    ? code
    : inside('<wf-step label="Try it">', code, '</wf-step>');
  return inside('<wf-workflow>', steps, '</wf-workflow>');
}

function staysInPage(markup) {
  while (OUTWARD.test(markup)) markup = markup.replace(OUTWARD, '$1');
  return markup;
}

/** The example's workflow, or nothing if it can't run by itself. */
export function runnable(code) {
  if (!/<wf-/.test(code) || !HAS_FIELD.test(code)) return undefined;
  if (NEEDS_MORE.some((sign) => sign.test(code))) return undefined;
  const [, margin, workflow] = /^( *)(?:<.*?)?(<wf-workflow\b[^]*<\/wf-workflow>)/m.exec(
    withWorkflow(code.trim()),
  );
  const markup = workflow.replaceAll(`\n${margin}`, '\n');
  const source = inside('<form method="post" enctype="multipart/form-data">', markup, '</form>');
  // Such as a condition on a field that the example leaves out.
  if (checkText(`<!doctype html>${source}`, 'example.html', manifest).length) return undefined;
  return /<wf-file\b/.test(markup) ? source : markup;
}

/** The page for a frame. With no `<form>`, its workflow completes without sending. */
export function examplePage(markup, sitePath) {
  const root = rootFrom(sitePath);
  return wholePage({
    title: 'Live example',
    root,
    head: `<link rel="stylesheet" href="${root}examples/page.css">
<link rel="stylesheet" href="${root}manual/example.css">
<script src="${root}dist/wf.js"></script>
<script type="module" src="${root}manual/example.js"></script>`,
    body: `<main>
${staysInPage(markup).replace(/^<\/?form\b.*/gm, '')}
<footer><p><b>value</b> <code></code></p><button type="button">Start again</button></footer>
</main>`,
  });
}
