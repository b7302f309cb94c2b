// What the HTML can't settle.
import {
  isTag,
  OTHER_KIT,
  partsIn,
  type ControlPart,
  type ElementPart,
  type Part,
} from './parts.js';

/** A field that is let through without all of its page's checks. */
export interface Unchecked {
  /** As in the markup. In a repeat it is such as `guests[][city]`. */
  name: string;
  /** `options` is for a choice that has none in the HTML, and `steps` for such a workflow. */
  reason: 'remote' | 'src' | 'options' | 'upload' | 'custom-element' | 'steps';
}

const openLists = new WeakMap<Part, boolean>();

function lacksOptions(part: ElementPart | ControlPart): boolean {
  if (part.kind === 'control')
    return part.type.startsWith('select') && part.options.every(({ value }) => !value);
  if (part.data.localName !== 'wf-choice') return false;
  const offers = (inner: Part): boolean =>
    inner.kind === 'control' || (isTag(inner, 'wf-option') && !!inner.data.value);
  return !!part.data.src || !partsIn(part.children).some(offers);
}

/** Whether it is a choice or a select whose options come from a URL or a script. */
export function hasOpenList(part: Part): boolean {
  if (!openLists.has(part)) openLists.set(part, lacksOptions(part));
  return openLists.get(part)!;
}

/** A field with no name answers under that of the control which it wraps. */
function answerNameOf(part: Part): string {
  if (part.kind === 'control') return part.name;
  return part.data.name || (partsIn(part.children).map(answerNameOf).find(Boolean) ?? '');
}

function reasonsFor(part: Part, isSupplied: (name: string) => boolean): Unchecked['reason'][] {
  const data = part.kind === 'element' ? part.data : undefined;
  const reasons: Unchecked['reason'][] = [];
  if (data?.remote) reasons.push('remote');
  if (data?.upload) reasons.push('upload');
  if (hasOpenList(part) && !isSupplied(answerNameOf(part)))
    reasons.push(data?.src ? 'src' : 'options');
  if (part.kind === 'control' && part.type === OTHER_KIT) reasons.push('custom-element');
  return reasons;
}

export function listUnchecked(
  parts: Part[],
  isSupplied: (name: string) => boolean,
  list = '',
): Unchecked[] {
  const inList = (name: string): string => (list ? `${list}[][${name}]` : name);
  return parts.flatMap((part): Unchecked[] => {
    if (isTag(part, 'wf-workflow') && !part.children.length) return [{ name: '', reason: 'steps' }];
    const reasons = reasonsFor(part, isSupplied).filter(() => answerNameOf(part));
    const own = reasons.map((reason) => ({ name: inList(answerNameOf(part)), reason }));
    if (part.kind === 'control') return own;
    const inner = part.data.localName === 'wf-repeat' ? inList(part.data.name) : list;
    return [...own, ...listUnchecked(part.children, isSupplied, inner)];
  });
}
