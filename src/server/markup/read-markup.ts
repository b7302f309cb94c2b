// Finds the parts of a form in its HTML, as a scan does in a page.
import { MAX_NAME_DEPTH, overLimit } from '../../core/limits.js';
import { toOffers } from '../../core/questions/offers.js';
import { languageTag } from '../../locales/wording.js';
import {
  ancestorsOf,
  attributeOf,
  childrenOf,
  contentOf,
  descendantsOf,
  hasAttribute,
  parseHtml,
  placeOf,
  type Element,
  type Parent,
} from '../html/elements.js';
import { MarkupError } from '../html/markup-error.js';
import { isButton, isNativeControl, isOtherKitsControl, readControl } from './controls.js';
import { jsonIn, readElementData } from './element-data.js';
import { Labels } from './labels.js';
import { DETAILS, optionPart, type ElementPart, type Part } from './parts.js';
import { findScope, type Scope } from './scope.js';

export interface Markup {
  /** The workflows, and what the form has around them. */
  parts: Part[];
  /** The `wf-` elements among those, for the places of mistakes. */
  elements: Element[];
  /** The language around the workflow. */
  lang: string;
}

interface Context {
  /** It is in the form. Elsewhere only a control that names the form counts. */
  isInside: boolean;
  isInWorkflow: boolean;
  isDisabled: boolean;
  lang: string | undefined;
  /** How many levels the rows around it add to a name. */
  depth: number;
}

const ELEMENTS =
  /^wf-(workflow|step|group|input|choice|option|rating|matrix|row|ranking|date|file|output|repeat)$/;

function dataOptionsOf(choice: Element): ElementPart[] {
  const options = jsonIn(choice, 'options') ?? [];
  try {
    const byValue = new Map(toOffers(options).map((offer) => [offer.value, offer]));
    return [...byValue.values()].map((offer) => optionPart(offer));
  } catch (fault) {
    throw new MarkupError(`${(fault as Error).message}.`, placeOf(choice, 'options'));
  }
}

/** Whether a `<wf-input>` makes a control, as opposed to wrapping one. */
function makesControl(input: Element): boolean {
  const theirs = childrenOf(input)
    .filter((child) => !hasAttribute(child, 'slot'))
    .flatMap((child) => [child, ...descendantsOf(child)]);
  const isControl = (it: Element): boolean =>
    (isNativeControl(it) && !isButton(it)) || isOtherKitsControl(it);
  return !isButton(input) && !theirs.some(isControl);
}

/** The levels of its name, with that of a row if it has rows. Throws if they are too many. */
function depthOf(element: Element, { depth }: Context): number {
  const own = attributeOf(element, 'name')?.match(/[^.[\]]+|\[]\[/g)?.length ?? 0;
  const levels = depth + own + Number(/^wf-(repeat|matrix)$/.test(element.tagName));
  if (levels <= MAX_NAME_DEPTH) return levels;
  const { message } = overLimit('A field name', `${MAX_NAME_DEPTH} levels`);
  throw new MarkupError(`${message}.`, placeOf(element, 'name'));
}

class Reader {
  readonly elements: Element[] = [];
  readonly #scope: Scope;
  readonly #labels: Labels;
  /** The elements that are, or are around, one of the workflows. */
  readonly #around: Set<Element>;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#labels = new Labels(descendantsOf(scope.root, true));
    const ends = scope.workflows.length ? scope.workflows : scope.form ? [scope.form] : [];
    this.#around = new Set(ends.flatMap((end) => [end, ...ancestorsOf(end)]));
  }

  /** The language that a request may replace. */
  get lang(): string {
    const nearest = [...this.#around].find((element) => hasAttribute(element, 'lang'));
    const html = childrenOf(this.#scope.root).find(({ tagName }) => tagName === 'html');
    const holder = nearest ?? html;
    return languageTag((holder && attributeOf(holder, 'lang')) ?? '');
  }

  readChildren(parent: Parent, context: Context): Part[] {
    return childrenOf(parent).flatMap((child) => this.#read(child, context));
  }

  #read(element: Element, outer: Context): Part[] {
    const { tagName } = element;
    const { workflows, form } = this.#scope;
    const isChosen = workflows.includes(element);
    const isAround = this.#around.has(element) || tagName === 'html';
    const lang = isAround ? undefined : attributeOf(element, 'lang');
    const context: Context = {
      isInside: outer.isInside || isChosen || element === form,
      isInWorkflow: outer.isInWorkflow || isChosen,
      isDisabled: outer.isDisabled,
      depth: outer.depth,
      lang: lang === undefined ? outer.lang : languageTag(lang),
    };
    if (isNativeControl(element) || isOtherKitsControl(element))
      return this.#readControl(element, context);
    // Another workflow is not this one's to judge.
    if (tagName === 'wf-workflow' && !context.isInWorkflow)
      return this.readChildren(element, { ...context, isInside: false });
    if (context.isInside && ELEMENTS.test(tagName) && (isChosen || !isAround))
      return [this.#readElement(element, context, isChosen)];
    if (tagName === 'fieldset' && hasAttribute(element, 'disabled'))
      return this.#readDisabled(element, context);
    if (tagName === 'datalist') return [];
    const shadow = attributeOf(element, 'shadowrootmode') === 'open' && contentOf(element);
    return this.readChildren(shadow || element, context);
  }

  /** A fieldset's first legend stays usable. */
  #readDisabled(fieldset: Element, context: Context): Part[] {
    const children = childrenOf(fieldset);
    const legend = children.find(({ tagName }) => tagName === 'legend');
    return children.flatMap((child) =>
      this.#read(child, child === legend ? context : { ...context, isDisabled: true }),
    );
  }

  #readControl(element: Element, context: Context): Part[] {
    const owner = attributeOf(element, 'form');
    const { form } = this.#scope;
    const isOurs =
      owner === undefined
        ? context.isInside
        : !!owner && !!form && owner === attributeOf(form, 'id');
    if (!isOurs || isButton(element)) return [];
    depthOf(element, context);
    const control = readControl(element, context.isDisabled);
    if (/checkbox|radio/.test(control.type)) control.label = this.#labels.of(element);
    return [control];
  }

  #readElement(element: Element, context: Context, isChosen: boolean): ElementPart {
    this.elements.push(element);
    depthOf(element, context);
    const data = readElementData(element, context.isDisabled);
    const children = this.#readContent(element, context);
    return { kind: 'element', data, lang: context.lang, children, isChosen };
  }

  #readContent(element: Element, context: Context): Part[] {
    switch (element.tagName) {
      case 'wf-input': {
        const made = makesControl(element) ? this.#readControl(element, context) : [];
        return [...made, ...this.readChildren(element, context)];
      }
      case 'wf-choice':
        return [...this.readChildren(element, context), ...dataOptionsOf(element)];
      case 'wf-option':
        return this.#readOption(element, context);
      case 'wf-repeat': {
        const template = childrenOf(element).find(({ tagName }) => tagName === 'template');
        const inRow = { ...context, depth: depthOf(element, context) };
        return template ? this.readChildren(contentOf(template) ?? template, inRow) : [];
      }
      default:
        return this.readChildren(element, context);
    }
  }

  #readOption(option: Element, context: Context): Part[] {
    const details = optionPart({ localName: DETAILS }, context.lang);
    const others = childrenOf(option).flatMap((child) => {
      const parts = this.#read(child, context);
      if (attributeOf(child, 'slot') !== 'details') return parts;
      details.children = details.children.concat(parts);
      return [];
    });
    return details.children.length ? [...others, details] : others;
  }
}

export function readMarkup(html: string, id: string | undefined): Markup {
  const scope = findScope(parseHtml(html), id);
  const hasWorkflow = scope.workflows.length > 0;
  const reader = new Reader(scope);
  const parts = reader.readChildren(scope.root, {
    isInside: !hasWorkflow && !scope.form,
    isInWorkflow: false,
    isDisabled: false,
    lang: undefined,
    depth: 0,
  });
  if (!parts.length) throw new MarkupError('The HTML has no <wf-workflow>, and no field.');
  return { parts, elements: reader.elements, lang: reader.lang };
}
