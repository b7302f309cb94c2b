// What the server module makes of a post, given only the source.
import { validatorNames } from '../../../src/core/validators.ts';
import {
  ancestorsOf,
  attributeOf,
  descendantsOf,
  parseHtml,
} from '../../../src/server/html/elements.ts';
import { compile } from '../../../src/server/index.ts';
import { CHECKS, errorsAfter } from '../../backend/checks.js';

const REASONS = {
  remote: 'Its remote check is not asked.',
  src: 'Its options come from src, so any text passes.',
  options: 'It has no options in the HTML, so any text passes.',
  upload: 'Any id of an upload passes.',
  'custom-element': 'It is another kit’s control.',
  steps: 'It has no steps in the HTML.',
};
const NOT_GIVEN =
  'The server was not given it. Yours must pass it to compile in `validators`, or compile throws.';

const isWorkflow = ({ tagName }) => tagName === 'wf-workflow';

/** `compile` picks one of several workflows by an id, so this adds one where there is none. */
function withId(source, elements, index) {
  const workflows = elements.filter((it) => isWorkflow(it) && !ancestorsOf(it).some(isWorkflow));
  if (workflows.length < 2 || !workflows[index]) return { html: source };
  const chosen =
    ancestorsOf(workflows[index]).find((it) => it.tagName === 'form') ?? workflows[index];
  const own = attributeOf(chosen, 'id');
  if (own) return { html: source, id: own };
  const id = 'playground-choice';
  const at = chosen.sourceCodeLocation.startOffset + `<${chosen.tagName}`.length;
  return { html: `${source.slice(0, at)} id="${id}"${source.slice(at)}`, id };
}

function compileFor(source, index) {
  const tree = parseHtml(source);
  const { html, id } = withId(source, descendantsOf(tree), index);
  const names = new Set(
    descendantsOf(tree, true).flatMap((it) => validatorNames(attributeOf(it, 'validator') ?? '')),
  );
  // The page's code never leaves its sandbox. Letting these pass leaves the other rules to be seen.
  const validators = Object.fromEntries([...names].map((name) => [name, () => true]));
  const form = compile(html, { id, validators });
  const unchecked = [
    ...form.unchecked.map(({ name, reason }) => [name || 'The form', REASONS[reason] ?? reason]),
    ...[...names].map((name) => [`validator="${name}"`, NOT_GIVEN]),
  ];
  return { form, unchecked };
}

function bodyOf({ entries, value }) {
  if (!entries) return value;
  const body = new FormData();
  for (const [name, entry] of entries) body.append(name, entry);
  return body;
}

/** Gives `{ ok, value, errors, unchecked }`, and throws if the source doesn't compile. */
export async function verdictOn(source, post) {
  const { form, unchecked } = compileFor(source.replace(/^\ufeff/, ''), post.index);
  const verdict = await form.validate(bodyOf(post));
  // The gallery's examples promise these refusals at the end.
  const errors = errorsAfter((post.isSent && CHECKS[post.path]) || {}, verdict);
  return { ok: !Object.keys(errors).length, value: verdict.value, errors, unchecked };
}
