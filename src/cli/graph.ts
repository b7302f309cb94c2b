import { MarkupError } from '../server/html/markup-error.js';
import type { Call, Command, Status } from './command.js';
import { ID_FLAG, readFormFile } from './form-file.js';
import { drawForm } from './graph/draw.js';
import { writeMermaid } from './graph/mermaid.js';
import { print, remark } from './output.js';
import { readForm, stepsOf } from './read-form.js';

/** The lowest defaults among Mermaid's versions. A chart can't raise them for itself. */
const MOST_ARROWS = 500;
const MOST_CHARACTERS = 50_000;

export interface Graph {
  text: string;
  isTooLarge: boolean;
}

/** Throws a `MarkupError`. */
export function graphOf(html: string, id?: string): Graph {
  const { workflows } = readForm(html, id);
  if (!workflows.some((workflow) => stepsOf(workflow).length))
    throw new MarkupError('The HTML has no <wf-workflow> with a step to draw.');
  const chart = drawForm(workflows);
  const text = writeMermaid(chart);
  return { text, isTooLarge: chart.arrows.length > MOST_ARROWS || text.length > MOST_CHARACTERS };
}

async function run(call: Call): Promise<Status> {
  const { text, isTooLarge } = await readFormFile(call, graphOf);
  if (isTooLarge) remark('Mermaid may need a higher maxEdges or maxTextSize for this chart.');
  await print(text);
  return 0;
}

export default {
  usage: '<file> [options]',
  description: `Writes a form's steps and their conditions as a Mermaid flowchart.

  workflow-elements graph signup.html > signup.mmd`,
  flags: { id: ID_FLAG },
  run,
} satisfies Command;
