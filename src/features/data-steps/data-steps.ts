import { isFunction, isText, own, type Answers } from '../../core/values.js';
import { createOwn, keepOwn, setAttribute, uniqueId } from '../../dom/controls/added-nodes.js';
import { isCustom } from '../../dom/controls/page-control.js';
import { report, reporting } from '../../dom/page/console.js';
import type { StepData } from '../../dom/workflow/property-types.js';

interface Made {
  entry: StepData;
  step: HTMLElement;
  content: Element & { props?: Answers };
}

const isElementClass = (component: unknown): component is CustomElementConstructor =>
  isFunction(component) && component.prototype instanceof HTMLElement;

const isFactory = (component: unknown): boolean =>
  isFunction(component) && !isElementClass(component);

const isAlike = (first?: object, second?: object): boolean =>
  Object.keys({ ...first, ...second }).every((key) => own(first, key) === own(second, key));

/** Makes a `<wf-step>` for each entry of a workflow's `steps`. */
export class DataSteps {
  readonly #host: HTMLElement;
  #made: Made[] = [];
  // Copies, since the page may change either in place and set it again.
  #entries: StepData[] = [];
  #props: Answers = {};

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  update(entries: StepData[] = [], props?: Answers): void {
    if (!Array.isArray(entries)) return report(this.#host, 'needs an array as its steps.');
    const isSame =
      entries.length === this.#entries.length &&
      entries.every((entry, index) => isAlike(entry, this.#entries[index]));
    if (!isSame || !isAlike(props, this.#props)) {
      this.#props = { ...props };
      this.#reconcile((this.#entries = entries.map((entry) => ({ ...entry }))));
      for (const { entry, content } of this.#made) content.props = this.#propsFor(entry);
    }
    keepOwn(
      this.#host,
      this.#made.map(({ step }) => step),
    );
  }

  #propsFor(entry: StepData): Answers {
    return { ...this.#props, ...entry.props };
  }

  #reconcile(entries: StepData[]): void {
    const spare = new Set(this.#made);
    const take = (fits: (old: StepData, made: Made) => boolean): Made | undefined => {
      const made = [...spare].find((candidate) => fits(candidate.entry, candidate));
      spare.delete(made!);
      return made;
    };
    const labelOf = (entry: StepData): string | undefined => entry.label ?? entry.display;

    // With no name to go by, a step is the same if its label is, or else its component.
    const kept = entries.map((entry) =>
      take((old, { step }) =>
        entry.name
          ? entry.name === Reflect.get(step, 'name')
          : !old.name && !!labelOf(old) && labelOf(old) === labelOf(entry),
      ),
    );
    this.#made = entries.flatMap((entry, index) => {
      const made =
        kept[index] ?? take((old) => !entry.name && !old.name && old.component === entry.component);
      // An inline function is a new one on every render, but stands for the same component.
      const isSame =
        made &&
        (made.entry.component === entry.component ||
          [made.entry, entry].every(({ component }) => isFactory(component)));
      const content = isSame ? made.content : this.#create(entry, index);
      if (!content) return [];

      const step: HTMLElement = made?.step ?? createOwn('wf-step' as 'div');
      if (content.parentNode !== step) step.replaceChildren(content);
      if (entry.name) setAttribute(step, 'name', entry.name);
      setAttribute(step, 'label', labelOf(entry));
      Object.assign(step, {
        showIf: entry.showIf,
        endIf: entry.endIf,
        deadEnd: entry.deadEnd,
        liveLabel: entry.liveLabel,
        liveDescription: entry.liveDescription,
        description: entry.description,
        optional: entry.optional,
      });
      return { entry, step, content };
    });
  }

  #create(entry: StepData, index: number): Element | undefined {
    const { component } = entry;
    const host = this.#host;
    const subject = `steps[${index}]`;
    const content = reporting(
      host,
      (): unknown => {
        if (isText(component)) return document.createElement(component);
        if (isElementClass(component)) return this.#construct(component, subject);
        return isFunction(component) ? component(this.#propsFor(entry)) : component;
      },
      `${subject}: `,
    );
    if (!(content instanceof Element) || content instanceof HTMLUnknownElement) {
      report(
        host,
        `${subject} has no usable component. Give it a tag name, an element class, an element, or a function that returns one.`,
      );
      return undefined;
    }
    if (isCustom(content) && !content.matches(':defined'))
      report(
        host,
        `${subject}: <${content.localName}> is not defined yet. Load it, or check the spelling.`,
        'warn',
      );
    return content;
  }

  #construct(Component: CustomElementConstructor, subject: string): Element {
    if (customElements.getName(Component)) return new Component();
    report(
      this.#host,
      `${subject}: the class has no tag name. Give it one with customElements.define().`,
      'warn',
    );
    // A class can be defined only once, so that is left for its author.
    const Standin = class extends Component {};
    customElements.define(`${uniqueId()}-component`, Standin);
    return new Standin();
  }
}
