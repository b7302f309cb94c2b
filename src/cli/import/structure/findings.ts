// A definition may have mistakes of its own, such as a condition that can never hold. They are
// carried over as they are, with what `check` says of them, so that `check` passes from the start.
import { checkText } from '../../check/check-text.js';
import type { Manifest } from '../../check/kit.js';
import type { Part } from '../definition/part.js';
import { elementsIn, type Element, type Node } from '../html/nodes.js';
import { writeHtml } from '../html/write.js';

/** With these, the form does what the definition did. */
const HARMLESS = /^(never-true|later-answer|unknown-option)$/;
const REPORTED =
  /^(circle|duplicate-name|min-above-max|slow-pattern|list-comparison|unknown-name)$/;

const origins = new WeakMap<Element, Part>();

/** Notes which part of the definition the nodes come from, unless they have one already. */
export function markOrigin(nodes: Node[], part: Part): void {
  for (const node of elementsIn(nodes)) if (!origins.has(node)) origins.set(node, part);
}

/** The real one is a file of the package, which a page has no way to read. */
function manifestOf(elements: Element[]): Manifest {
  const tags = new Map<string, Set<string>>();
  for (const { tag, attributes } of elements.filter(({ tag }) => tag.startsWith('wf-')))
    tags.set(tag, new Set([...(tags.get(tag) ?? []), ...Object.keys(attributes)]));
  const declarations = Array.from(tags, ([tagName, names]) => ({
    tagName,
    attributes: Array.from(names, (name) => ({ name })),
  }));
  return { modules: [{ declarations }] };
}

/** Puts a comment before each element that `check` would find fault with. */
export function excuseFindings(form: Element): void {
  const byLine = new Map<number, Element>();
  const html = writeHtml([form], (node, line) => byLine.set(line, node));
  const elements = elementsIn([form]);
  const parents = new Map<Node, Element>();
  for (const parent of elements) for (const child of parent.children) parents.set(child, parent);
  const excused = new Set<string>();
  for (const { rule, line, message } of checkText(html, 'form.html', manifestOf(elements))) {
    if (!HARMLESS.test(rule) && !REPORTED.test(rule)) continue;
    let start = line;
    while (start > 1 && !byLine.has(start)) start--;
    const node = byLine.get(start)!;
    const parent = parents.get(node);
    if (!parent || excused.has(`${start} ${rule}`)) continue;
    excused.add(`${start} ${rule}`);
    const part = origins.get(node);
    if (REPORTED.test(rule)) part?.report('', message);
    const reason =
      node.attributes['show-if'] === 'false' ? 'SurveyJS never shows it either.' : message;
    const comments = [...(part?.finish() ?? []), { comment: reason, turnsOff: rule }];
    parent.children.splice(parent.children.indexOf(node), 0, ...comments);
  }
}
