import { nearest } from '../../nearest.js';
import type { KitElement } from '../kit.js';
import { isForeign } from '../markup/bindings.js';
import type { Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import { didYouMean, listed, quoted, type Fault, type Rule } from './rule.js';

const ON_ANY_ELEMENT = `accesskey autocapitalize autocorrect autofocus class contenteditable dir
  draggable enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref itemscope
  itemtype lang nonce part popover role slot spellcheck style tabindex title translate
  writingsuggestions xmlns`.split(/\s+/);

/** `<wf-input>` copies these to its control, and has no property for them. */
const COPIED = ['size', 'cols', 'wrap', 'dirname'];

const OTHER_KITS_SHOW_IF = /^(if|when|condition|(visible|display)-?(if|when)|show-?when)$/;

function fixFor({ kit }: Page, tag: Tag, name: string, element: KitElement): string {
  if (OTHER_KITS_SHOW_IF.test(name) && element.attributes.has('show-if'))
    return didYouMean('show-if');
  const meant = nearest(name, [...element.attributes.keys(), ...ON_ANY_ELEMENT]);
  const owners = [...kit].filter(([, { attributes }]) => attributes.has(name));
  const isSlip = meant && (!owners.length || nearest(name, [meant], 1));
  if (isSlip) return didYouMean(meant);
  if (owners.length) return `It belongs on ${listed(owners.map(([owner]) => `<${owner}>`))}.`;
  return `Remove it from the <${tag.name}>, or begin its name with "data-".`;
}

function* onKitTag(page: Page, tag: Tag): Iterable<Fault> {
  const element = page.kit.get(tag.name)!;
  for (const [name, attribute] of tag.attributes) {
    const isKnown =
      element.attributes.has(name) ||
      ON_ANY_ELEMENT.includes(name) ||
      (tag.name === 'wf-input' && COPIED.includes(name)) ||
      (page.markup.language.isCompiled && element.properties.has(name));
    if (isKnown || isForeign(name)) continue;
    const message = `<${tag.name}> has no attribute ${quoted(name)}.`;
    yield { at: attribute.nameSpan, message: `${message} ${fixFor(page, tag, name, element)}` };
  }
}

/** A condition on one of HTML's own elements does nothing, and nothing says so. */
function* onNativeTag(tag: Tag, logic: Set<string>): Iterable<Fault> {
  for (const [name, attribute] of tag.attributes) {
    if (!logic.has(name)) continue;
    const holder = /^(show|disabled)-if$/.test(name) ? 'wf-group' : 'wf-input';
    const message = `${name} does nothing on a <${tag.name}>. Put it on a <${holder}> around that.`;
    yield { at: attribute.nameSpan, message };
  }
}

export const unknownAttribute: Rule = {
  name: 'unknown-attribute',
  severity: 'error',
  *find(page) {
    const ofInput = [...(page.kit.get('wf-input')?.attributes.keys() ?? [])];
    const logic = new Set(ofInput.filter((name) => /-if$|^live-/.test(name)));
    for (const tag of page.tags) {
      if (tag.isKit) yield* onKitTag(page, tag);
      else if (!tag.isComponent) yield* onNativeTag(tag, logic);
    }
  },
};
