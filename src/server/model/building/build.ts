// Builds the model's nodes and controls from a form's parts.
import type { Outline } from '../../../core/form/form-without-page.js';
import { Field, FormNode, Step, Workflow } from '../../../core/form/tree.js';
import { MAX_FILES, MAX_RANKED_OPTIONS } from '../../../core/limits.js';
import { DateField } from '../../../core/questions/date.js';
import { FileQuestion } from '../../../core/questions/file.js';
import { postedName, Ranking } from '../../../core/questions/ranking.js';
import { limitWords } from '../../../core/questions/word-limit.js';
import { isObject } from '../../../core/values.js';
import {
  controlPart,
  isTag,
  partsIn,
  type ControlPart,
  type ElementData,
  type ElementPart,
  type Part,
} from '../../markup/parts.js';
import { buildChoice } from './build-choice.js';
import { buildControl } from './build-control.js';
import { buildMatrix } from './build-matrix.js';
import { buildRepeat } from './build-repeat.js';
import { postedNameOf, type Building, type Built, type Context } from './building.js';
import { PostedOutput, PostedRating } from './questions.js';
import type { Reading } from '../shape.js';

type Builder = (
  part: ElementPart,
  data: ElementData,
  context: Context,
  building: Building,
) => Outline;

/** A question's own controls, and then whatever else is in it. */
function withControls(
  node: FormNode,
  controls: ControlPart[],
  { children }: ElementPart,
  context: Context,
  building: Building,
): Outline {
  const inner = { ...context, question: undefined };
  return { node, children: building.build([...controls, ...children], inner) };
}

const hiddenInputs = (name: string, count: number): ControlPart[] =>
  Array<ControlPart>(count).fill(controlPart({ type: 'hidden', name }));

const buildWorkflow: Builder = (part, data, context, building) => {
  const own = isObject(data.given) ? Object.entries(data.given) : [];
  const given = context.row ? context.given : new Map([...own, ...(context.given ?? [])]);
  // A copy, as each request gives it its `props`.
  const node = new Workflow({ ...data });
  return { node, children: building.build(part.children, { ...context, given }) };
};

const buildStep: Builder = (part, data, context, building) => {
  const step = new Step(data);
  const optional = data.optional ? [{ step, names: [] }] : [];
  building.optionalSteps.push(...optional);
  const inner = { ...context, optional: [...context.optional, ...optional] };
  return { node: step, children: building.build(part.children, inner) };
};

const buildInput: Builder = (part, data, ...rest) => {
  const field = new Field(data);
  return withControls(data.maxWords ? limitWords(field) : field, [], part, ...rest);
};

const buildDate: Builder = (part, data, ...rest) => {
  const { name, readOnly, value } = part.data;
  const control = controlPart({ type: 'hidden', name, readOnly, defaultValue: value });
  return withControls(new DateField(data), [control], part, ...rest);
};

const buildRating: Builder = (part, data, ...rest) =>
  withControls(new PostedRating(data), hiddenInputs(part.data.name, 1), part, ...rest);

const buildRanking: Builder = (part, data, ...rest) => {
  const { length } = partsIn(part.children).filter((inner) => isTag(inner, 'wf-option'));
  const places = hiddenInputs(postedName(part.data.name), Math.min(length, MAX_RANKED_OPTIONS));
  return withControls(new Ranking(data), places, part, ...rest);
};

const buildFile: Builder = (part, data, context, building) => {
  const { name, upload, multiple } = part.data;
  // One more than it takes, so that its own rule says how many that is.
  const countIds = ({ request }: Reading): number =>
    Math.min(Math.max(request.valuesOf(data.name).length, 1), MAX_FILES + 1);
  const controls = upload
    ? hiddenInputs(name, multiple ? building.shape.ask(countIds) : 1)
    : [controlPart({ type: 'file', name, multiple: true })];
  return withControls(new FileQuestion(data), controls, part, context, building);
};

const buildOutput: Builder = (_, data, context, building) => {
  // With no name it only shows something.
  if (!data.name) return { node: new FormNode({}) };
  building.expect(data.name, context);
  return { node: new PostedOutput(data) };
};

const buildGroup: Builder = (part, data, context, building) => ({
  node: new FormNode(data),
  children: building.build(part.children, context),
});

const BUILDERS: Record<string, Builder | undefined> = {
  'wf-workflow': buildWorkflow,
  'wf-step': buildStep,
  'wf-input': buildInput,
  'wf-choice': buildChoice,
  'wf-date': buildDate,
  'wf-rating': buildRating,
  'wf-ranking': buildRanking,
  'wf-matrix': buildMatrix,
  'wf-file': buildFile,
  'wf-output': buildOutput,
  'wf-repeat': buildRepeat,
};

function buildPart(part: Part, context: Context, building: Building): Built | Built[] {
  const own = context.question?.(part, context);
  if (own) return own;
  if (part.kind === 'control') return buildControl(part, context, building);
  building.count(context);
  const { localName, name } = part.data;
  const isRenamed = context.row && name && localName !== 'wf-step';
  const data = isRenamed ? { ...part.data, name: postedNameOf(name, context) } : part.data;
  const outline = (BUILDERS[localName] ?? buildGroup)(part, data, context, building);
  outline.lang = part.lang;
  return outline;
}

export const buildAll = (parts: Part[], context: Context, building: Building): Built[] =>
  parts.flatMap((part) => buildPart(part, context, building));
