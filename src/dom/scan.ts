import { keyOf, parseName } from '../core/names.js';
import { languageTag } from '../locales/wording.js';
import { Answer, type Seat } from './answer.js';
import { reporting } from './console.js';
import {
  isCheckable,
  isControl,
  isCustom,
  isForeign,
  nameOf,
  NATIVE_CONTROLS,
  type Control,
} from './controls.js';
import { noteDefault } from './defaults.js';
import { setExcluded } from './exclusion.js';
import { Field } from './field.js';
import { memberOf, prepare, readValue, regionOf, type Member } from './member.js';
import { numberBoxes } from './number-box.js';
import { ancestorsOf, languageAround, shadowOf, walk } from './tree.js';
import { notePassword } from './trimming.js';
import { meetWidget } from './widgets/index.js';
import { carrierOf, standInOf, WIDGET_TOOLS } from './widgets/stand-in.js';

/** What a scan has found. */
export interface Inventory {
  members: Set<Member>;
  seats: Map<EventTarget, Seat>;
  answers: Map<string, Answer>;
  /** Shadow roots, and hosts of slotted content, that can change unseen from the top. */
  roots: Set<Node>;
  /** Custom elements that may yet be defined or get a shadow root. */
  unopened: Element[];
}

interface Context {
  holder: Member | undefined;
  lang: string;
  secret: boolean;
}

/** A bare control keeps its field, and so its errors, from one scan to the next. */
const bareFields = new WeakMap<Control, Field>();

const inputsNow = (selector: string): WeakSet<Element> =>
  new WeakSet(typeof document === 'undefined' ? [] : [...document.querySelectorAll(selector)]);

/** The inputs that were there before this script ran, and those of them that the user was in. */
const early = inputsNow('input');
const visited = inputsNow('input:is(:focus,:user-valid,:user-invalid,:autofill)');

const isSecret = (control: Control): boolean =>
  control.type === 'password' ||
  /captcha/i.test(control.name) ||
  /(^|\s)cc-|one-time-code|password/i.test(control.getAttribute('autocomplete') ?? '');

/** Our own shadow roots hold no answers. */
export const foreignShadow = (element: Element): ShadowRoot | undefined =>
  memberOf(element) ? undefined : shadowOf(element);

/** Finds every region and control in `top`, in document order. Answers in `known` are carried on. */
export function scan(top: Member, known?: Map<string, Answer>): Inventory {
  const found: Inventory = {
    members: new Set(),
    seats: new Map(),
    answers: new Map(),
    roots: new Set(),
    unopened: [],
  };
  const bareGroups = new Map<string, Field>();
  const occurrences = new Map<string, number>();
  const rescan = (): void => top.sheet?.invalidate();

  function answerFor(name: string, element: Element, { flow }: Member): Answer | undefined {
    // Rails reads each `items[][name]` as the next item.
    const occurrence = name.includes('[][') ? (occurrences.get(name) ?? 0) : undefined;
    if (occurrence !== undefined) occurrences.set(name, occurrence + 1);
    const path = reporting(element, () => parseName(name.replace('[][', `[${occurrence}][`)));
    if (!path) return undefined;
    const key = keyOf(path);
    let answer = found.answers.get(key);
    if (!answer) {
      answer = Object.assign(known?.get(key) ?? new Answer(key, path), {
        name,
        seats: [],
        owners: [],
        watchers: undefined,
      });
      found.answers.set(key, answer);
      for (; flow; flow = flow.parent?.flow) flow.answers.push(answer);
    }
    return answer;
  }

  function addField(field: Field, holder: Member): void {
    field.holder = holder;
    field.seats = [];
    for (let { step } = holder; step; step = step.flow!.step) step.fields.push(field);
    for (let { flow } = holder; flow; flow = flow.parent?.flow) flow.fields.push(field);
  }

  function addMember(region: Member, parent: Member | undefined, lang: string): void {
    region.enter(parent);
    region.lang = lang;
    found.members.add(region);
  }

  /** Bare radios or checkboxes of one name in one step are one question, as is a widget's pair. */
  function bareField(given: Control, name: string, holder: Member): Field {
    const control = (!name && carrierOf(given)) || given;
    const partner = found.seats.get(control === given ? standInOf(given)! : control);
    if (partner) return partner.field;
    const isGrouped = name && isCheckable(control);
    const group = isGrouped ? bareGroups.get(name) : undefined;
    if (group && group.holder.step === holder.step) return group;
    const field = bareFields.get(control) ?? new Field(control);
    bareFields.set(control, field);
    if (isGrouped) bareGroups.set(name, field);
    addField(field, holder);
    return field;
  }

  function addControl(control: Control, holder: Member, secret: boolean): void {
    const name = nameOf(control);
    const field = holder.field ?? bareField(control, name, holder);
    const answer = name ? answerFor(name, control, holder) : undefined;
    const seat: Seat = { control, name, holder, field, answer };
    found.seats.set(control, seat);
    for (const list of [holder.seats, field.seats, answer?.seats]) list?.push(seat);
    notePassword(control);
    noteDefault(control, meetWidget(control, rescan));
    if (!answer) return;
    answer.secret ||= secret || isSecret(numberBoxes.get(control)?.box ?? control);
    if (known?.has(answer.key)) return;
    const isText = /text|email|tel/.test(control.type);
    if (!early.has(control) || !isText || control.value === control.defaultValue) return;
    answer.touched = true;
    answer.isInherited = !visited.has(control);
  }

  const outermost: Context = {
    holder: undefined,
    lang: languageTag(languageAround(top.element)),
    secret: ancestorsOf(top.element).some((element) => element.hasAttribute('data-wf-secret')),
  };

  walk(
    top.element,
    outermost,
    (element, context) => {
      let { holder, lang, secret } = context;
      if (element.hasAttribute('lang')) lang = languageTag(element.getAttribute('lang')!);
      secret ||= element.hasAttribute('data-wf-secret');

      const inner =
        element.parentNode === holder?.element ? holder.element[regionOf]?.(element) : undefined;
      if (inner) {
        // Several children may share one region.
        if (holder!.children.at(-1) !== inner) addMember(inner, holder, lang);
        holder = inner;
      }

      const region = memberOf(element);
      if (region) {
        addMember(region, holder, lang);
        holder = region;
        region.element[prepare]?.();
        if (region.field?.element === element) addField(region.field, region);
        const { name } = region.element;
        if (name && region.element[readValue]) {
          region.answer = answerFor(name, element, region);
          region.answer?.owners.push(region);
          if (region.answer) region.answer.secret ||= secret;
        }
      } else if (isControl(element)) {
        if (!isForeign(element)) addControl(element, holder!, secret);
        return undefined;
      } else if (element.matches(WIDGET_TOOLS)) {
        return undefined;
      } else if (element instanceof HTMLTemplateElement) {
        // React and Vue give a template live children, which the form would otherwise post.
        for (const control of element.querySelectorAll<Control>(NATIVE_CONTROLS))
          setExcluded(control, true);
        return undefined;
      } else {
        const root =
          element instanceof HTMLSlotElement
            ? (element.getRootNode() as ShadowRoot).host
            : shadowOf(element);
        if (root) found.roots.add(root);
        else if (isCustom(element)) found.unopened.push(element);
        if (element.hasAttribute('data-wf')) holder!.step?.buttons.push(element);
      }
      return { holder, lang, secret };
    },
    foreignShadow,
  );
  return found;
}
