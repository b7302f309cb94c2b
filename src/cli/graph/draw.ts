// Draws a form's paths. Each condition is a box, which all ways meet at, so arrows stay few.
import { DETAILS, type ElementPart, type Part } from '../../server/markup/parts.js';
import { stepsOf, type PlacedStep } from '../read-form.js';
import { Chart, type Exit } from './chart.js';

interface Gate {
  part: ElementPart;
  condition: string;
}

/** A step or an inner workflow. `draw` takes the ways into it, and gives the ways on. */
interface Stage {
  /** The outermost first. */
  gates: Gate[];
  draw(exits: Exit[]): Exit[];
}

/** `parts` are nested, the outermost first. */
function gatesOf(parts: ElementPart[]): Gate[] {
  return parts.flatMap((part, index) => {
    const { localName, showIf } = part.data;
    const option = localName === DETAILS && parts[index - 1]?.data;
    const condition = option ? `${option.label || option.value} is chosen` : (showIf as string);
    return condition ? { part, condition } : [];
  });
}

/** The workflows among `parts`. Each comes last in a list of what it stands in. */
function workflowsIn(parts: Part[], around: ElementPart[] = []): ElementPart[][] {
  return parts.flatMap((part) => {
    if (part.kind === 'control') return [];
    const nested = [...around, part];
    return part.data.localName === 'wf-workflow' ? [nested] : workflowsIn(part.children, nested);
  });
}

/** Stages next to each other under the same gate share its box. */
function drawStages(chart: Chart, stages: Stage[], entries: Exit[], depth = 0): Exit[] {
  let exits = entries;
  // With no way on, as after a dead end that has no condition, the rest is never on the path.
  for (let start = 0, end = 1; start < stages.length && exits.length; start = end++) {
    const gate = stages[start]!.gates[depth];
    if (!gate) {
      exits = stages[start]!.draw(exits);
      continue;
    }
    while (stages[end]?.gates[depth]?.part === gate.part) end++;
    const from = chart.add('condition', gate.condition, exits);
    const inside = drawStages(chart, stages.slice(start, end), [{ from, label: 'yes' }], depth + 1);
    exits = [...inside, { from, label: 'no' }];
  }
  return exits;
}

function drawStep(chart: Chart, { part, name }: PlacedStep, entries: Exit[]): Exit[] {
  const { label, liveLabel, deadEnd, optional } = part.data;
  const text = label.trim() || liveLabel?.trim() || name;
  if (deadEnd) {
    chart.add('deadEnd', `${text}\n(dead end)`, entries);
    return [];
  }
  const inner = workflowsIn(part.children).map((nested): Stage => ({
    gates: gatesOf(nested),
    draw: (exits) => drawWorkflow(chart, nested.at(-1)!, exits),
  }));
  function draw(): Exit[] {
    const from = chart.add('step', text, entries);
    const exits = drawStages(chart, inner, [{ from }]);
    return optional ? [...exits, { from, label: 'Skip' }] : exits;
  }
  return inner.length ? chart.framed(draw) : draw();
}

function drawWorkflow(chart: Chart, workflow: ElementPart, entries: Exit[]): Exit[] {
  const steps = stepsOf(workflow);
  const endings: Exit[] = [];
  function draw(step: PlacedStep, ways: Exit[]): Exit[] {
    const exits = drawStep(chart, step, ways);
    const { endIf } = step.part.data;
    if (!endIf || !exits.length || step === steps.at(-1)) return exits;
    // A step that is skipped may still end the path.
    const from = chart.add('condition', `End if ${endIf as string}`, exits);
    endings.push({ from, label: 'yes' });
    return [{ from, label: 'no' }];
  }
  const stages = steps.map((step): Stage => ({
    gates: gatesOf([...step.groups, step.part]),
    draw: (ways) => draw(step, ways),
  }));
  return [...drawStages(chart, stages, entries), ...endings];
}

/** Several workflows of one form each have a start, and are sent together. */
export function drawForm(workflows: ElementPart[]): Chart {
  const chart = new Chart();
  const exits = workflows.flatMap((workflow) =>
    drawWorkflow(chart, workflow, [{ from: chart.add('terminal', 'Start', []) }]),
  );
  if (exits.length) chart.add('terminal', 'Submit', exits);
  return chart;
}
