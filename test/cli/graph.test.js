// The graph command. What Mermaid makes of its output is in test/hosts/graph.test.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { graphOf } from '../../src/cli/graph.js';
import { folderWith, run } from './support.js';

test('each conditional step adds the same few arrows, and a chart past 500 is told of', () => {
  const step = '<wf-step show-if="a" end-if="b" optional></wf-step>';
  const sizes = [10, 20, 200].map((count) => {
    const { text, isTooLarge } = graphOf(`<wf-workflow>${step.repeat(count)}</wf-workflow>`);
    return [text.match(/->/g).length, isTooLarge];
  });
  assert.deepEqual(sizes, [
    [59, false],
    [119, false],
    [1199, true],
  ]);
});

test('a form with no step, or with a bad condition, is a mistake', () => {
  assert.throws(() => graphOf('<input name="a">'), /no <wf-workflow> with a step/);
  const html = '<wf-workflow>\n<wf-step end-if="a ="></wf-step></wf-workflow>';
  assert.throws(() => graphOf(html), { name: 'MarkupError', line: 2, column: 10 });
});

test('the command takes an id, needs no function, and writes no fence', async (t) => {
  const cwd = folderWith(t, {
    'a.html': `<wf-workflow></wf-workflow>
      <wf-workflow id="b"><wf-step label="Team" show-if="isTeam(plan)">`,
  });
  const stdout = `flowchart TD
  n1(["Start"])
  n2{{"isTeam(plan)"}}
  n3["Team"]
  n4(["Submit"])
  n1 --> n2
  n2 -->|yes| n3
  n3 --> n4
  n2 -->|no| n4
`;
  const ran = await run(['graph', 'a.html', '--id', 'b'], { cwd });
  assert.deepEqual(ran, { status: 0, stdout, stderr: '' });
});
