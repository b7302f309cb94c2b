// The graph command's output, as the real Mermaid reads and draws it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import mermaid from 'mermaid';
import { graphOf } from '../../dist/esm/cli/graph.js';
import {
  attributeOf,
  descendantsOf,
  parseHtml,
  rawTextOf,
} from '../../dist/esm/server/html/elements.js';

const step = (label, attributes = '', content = '') =>
  `<wf-step label="${label}" ${attributes}>${content}</wf-step>`;
const workflow = (...steps) => `<wf-workflow>${steps.join('')}</wf-workflow>`;
const group = (condition, ...steps) =>
  `<wf-group show-if="${condition}">${steps.join('')}</wf-group>`;

const ARROWS = {
  'order, names for labels, and steps that are off': [
    `<wf-workflow order="b end"><wf-step></wf-step><wf-step name="end"></wf-step>
      ${step('Off', 'disabled') + step('Gone', 'hidden') + step('B', 'name="b"')}</wf-workflow>`,
    'Start > B, B > end, end > step-1, step-1 > Submit',
  ],
  'the way round a step, and round a group': [
    workflow(step('A', 'show-if="a"'), group('g', step('B'), step('C', 'show-if="c"'))),
    `Start > a, a yes A, a no g, A > g, g yes B, g no Submit, B > c, c yes C, c no Submit,
      C > Submit`,
  ],
  'a group that the order splits': [
    `<wf-workflow order="a b c">${group('g', step('A', 'name="a"'), step('C', 'name="c"'))}
      ${step('B', 'name="b"')}</wf-workflow>`,
    'Start > g, g yes A, g no B, A > B, B > g, g yes C, g no Submit, C > Submit',
  ],
  'endings and Skip': [
    workflow(step('A', 'optional end-if="a"'), step('No', 'dead-end show-if="n"'), step('B')),
    `Start > A, A > End if a, A Skip End if a, End if a yes Submit, End if a no n,
      n yes No (dead end), n no B, B > Submit`,
  ],
  'a dead end with no condition': [
    workflow(step('No', 'dead-end'), step('Never')),
    'Start > No (dead end)',
  ],
  'an inner workflow, which ends only itself': [
    workflow(
      step('A', 'optional', group('g', workflow(step('I', 'end-if="i"'), step('J')))),
      step('B'),
    ),
    `Start > A, A > g, A Skip B, g yes I, g no B, I > End if i, End if i yes B, End if i no J,
      J > B, B > Submit`,
  ],
};

const TEXTS = [
  `"double" 'single' <b>tag</b> & &amp; #35; #quot; | [a] {b} (c) \\n \\`,
  '`code` **bold** _it_ ~~out~~ $$x^2$$ fa:fa-user [a](b) www.example.com a@example.com',
  ...['end', '`a`', '- a', '1. a', '# a', '> a', '---', 'a --> b; %% c', 'a\nb'],
  ...['direction LR', "%%{init: {'theme': 'dark'}}%%", 'style a fill:#fff;', 'ﬂ°°35¶ß'],
  'שלום مرحبا 日本語 😀 é',
];
const CONDITION = `a < 1 && b >= "x" || c in ['#', '\`']`;

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

// So that a text has only its own line breaks.
mermaid.initialize({ flowchart: { wrappingWidth: 5000 } });

function textIn(element) {
  const inside = element ? descendantsOf(element) : [];
  const lines = inside.filter((it) => it.tagName !== 'rect' && attributeOf(it, 'y'));
  return lines.map((line) => rawTextOf(line)).join('\n');
}

/** The texts of the boxes in Mermaid's picture, and each arrow as `from label to`. */
async function drawn(html) {
  const { svg, warnings } = await mermaid.render('chart', graphOf(html).text);
  assert.deepEqual(warnings, []);
  const elements = descendantsOf(parseHtml(svg));
  const byId = (kind) =>
    new Map(
      elements
        .filter((it) => attributeOf(it, 'class')?.split(' ').includes(kind))
        .map((it) => [attributeOf(it, 'data-id'), it]),
    );
  const [boxes, labels] = [byId('node'), byId('edgeLabel')];
  const arrows = [...byId('edge').keys()].map((id) => {
    const [from, to] = id.match(/n\d+/g).map((end) => textIn(boxes.get(end)));
    return `${from} ${textIn(labels.get(id)) || '>'} ${to}`.replace('\n', ' ');
  });
  return { texts: [...boxes.values()].map(textIn).sort(), arrows: arrows.sort() };
}

for (const [name, [html, arrows]] of Object.entries(ARROWS))
  test(`Mermaid draws ${name}`, async () => {
    assert.deepEqual((await drawn(html)).arrows, arrows.split(/,\s+/).sort());
  });

test('Mermaid shows each label and condition as it is written', async () => {
  const steps = TEXTS.map((text) => step(escaped(text)));
  const { texts } = await drawn(
    workflow(...steps, step('Last', `show-if="${escaped(CONDITION)}"`)),
  );
  assert.deepEqual(texts, ['Start', ...TEXTS, CONDITION, 'Last', 'Submit'].sort());
});
