import { FIELDS } from '../../dom/controls/field-tags.js';
import { judge } from '../../core/form/field-errors.js';
import { activeControls } from '../../core/form/path.js';
import type { Field, FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { isText } from '../../core/values.js';
import type { Check } from '../../core/verdicts.js';
import { isHiddenByPage } from '../../dom/controls/answer-text.js';
import { isCustom, knownControl } from '../../dom/controls/page-control.js';
import { focusField } from '../../dom/focus/focus-field.js';
import { elementOf, nodeOf, type ControlElement } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { JQueryLibrary, PageValidator } from './library.js';
import { awaitReply, followRequests, isAsking } from './remote.js';

const adapted = new WeakSet<PageValidator>();
/** Set while it is the kit that has the plugin run its rules. */
let isKitAsking = false;
/** Thrown to stop a dry run where it would ask the server. */
const NEEDS_SERVER = Symbol();

function fieldOf(control: ControlElement | undefined): Field | undefined {
  const node = nodeOf(control?.closest(`wf-workflow,${FIELDS}`));
  return node && formOf(node)?.controlAt(control)?.field;
}

/** The plugin's messages are HTML. */
const plainText = ({ settings }: PageValidator, message: unknown): string =>
  settings.escapeHtml
    ? String(message)
    : new DOMParser().parseFromString(String(message), 'text/html').body.textContent;

/** While it checks a control of ours, replaces two of its methods that can't judge that. */
function mendMethods({ validator }: JQueryLibrary, plugin: PageValidator): void {
  const { check } = plugin;
  plugin.check = function (control) {
    const { methods } = validator!;
    const { step, number } = methods;
    const carrier = control.type === 'hidden' && knownControl(control);
    if (carrier && carrier.ownValue) {
      methods.step = (value, _, size) =>
        step.call(this, value, carrier.box as ControlElement, size);
      // Its translations expect `1,5`, where the number is carried as `1.5`.
      methods.number = (value) => !value || carrier.ownValue!(false) !== null;
    } else if (fieldOf(control) && !/text|number|range/.test(control.type)) {
      // It throws at the `step` of a date or a time.
      methods.step = () => !control.validity.stepMismatch;
    }
    try {
      return check.call(this, control);
    } finally {
      Object.assign(methods, { step, number });
    }
  };
}

/** Teaches jQuery Validation about the kit's elements. It treats other controls as before. */
export function adaptPlugin(jQuery: JQueryLibrary, onNewRules: () => void): void {
  const plugin = jQuery.validator?.prototype;
  if (!plugin?.findByName || adapted.has(plugin)) return;
  adapted.add(plugin);
  jQuery.expr.pseudos['wf-hidden'] = isHiddenByPage;
  followRequests(jQuery, plugin, fieldOf);
  mendMethods(jQuery, plugin);
  const { element, findByName, focusInvalid, init, showLabel } = plugin;

  // A form may have its validator already, or get it long after loading.
  queueMicrotask(onNewRules);
  plugin.init = function () {
    init.call(this);
    queueMicrotask(onNewRules);
  };
  // Steps and fields have a `name` too, and come before their controls.
  plugin.findByName = function (name) {
    return findByName.call(this, name).not((_: number, found: Element) => nodeOf(found));
  };
  // A `wf-` field shows its own errors.
  plugin.showLabel = function (control, message) {
    const field = fieldOf(control);
    if (!field || field.isBare) showLabel.call(this, control, message);
    // An edited field is judged on leaving. A reply is remembered only after it has been shown.
    else if (message && !isKitAsking && !field.edited)
      queueMicrotask(() => judge(field) ?? field.setError('check', plainText(this, message)));
  };
  // It would mark as valid a control that breaks a rule of the kit's.
  plugin.element = function (given) {
    const control = jQuery(given)[0];
    // A date's boxes have no rules, and their field knows which of them to mark.
    if (!control?.name && fieldOf(control)?.readOwn) return true;
    const result = element.call(this, given);
    if (fieldOf(control)?.message) control!.ariaInvalid = 'true';
    return result;
  };
  // At Submit it may object to what the kit doesn't ask, such as a hidden input in a closed step.
  plugin.focusInvalid = function () {
    const field = fieldOf(this.errorList[0]?.element);
    if (field) focusField(field);
    else focusInvalid.call(this);
  };
}

export function bridgeTo(
  jQuery: JQueryLibrary,
  form: HTMLFormElement,
): ValidationBridge | undefined {
  const validator = jQuery.validator && jQuery.data(form, 'validator');
  return validator?.findByName && new ValidationBridge(jQuery, validator);
}

/** Puts the kit's questions to one form's validator. */
export class ValidationBridge {
  readonly #jQuery: JQueryLibrary;
  readonly #validator: PageValidator;

  constructor(jQuery: JQueryLibrary, validator: PageValidator) {
    this.#jQuery = jQuery;
    this.#validator = validator;
  }

  /** Gives the message for a broken rule, or `''` if the page exempts the control from all rules. */
  rule(given: ControlElement, showing: boolean, speaker: FormNode): string | undefined {
    const validator = this.#validator;
    const field = fieldOf(given);
    // A number box has no name: its rules are those of the hidden input that carries it.
    const control = given.name
      ? given
      : activeControls(field?.controls ?? [])
          .map(elementOf)
          .find(({ name }) => name);
    // ASP.NET makes its message anew each time, and a scan for that would judge again, for ever.
    const show = (work: () => void): unknown => showing && formOf(speaker)!.quietly(work);
    return this.#acrossSteps((ignore) => {
      if (this.#jQuery(given).is(ignore)) return '';
      if (!control || !this.#standsForName(control)) return undefined;
      try {
        const outcome = this.#dryRun(control);
        const error = outcome !== NEEDS_SERVER && outcome;
        if (error || validator.invalid[control.name]) show(() => validator.element(control));
        if (!error) return undefined;
        const override = error.method !== 'remote' && field?.data.errorMessage;
        return override || plainText(validator, error.message) || say(speaker, 'invalid');
      } catch (fault) {
        const message = say(speaker, 'retry');
        console.error(fault, control);
        show(() => validator.showErrors({ [control.name]: message }));
        return message;
      }
    });
  }

  /** The control's `remote` rule, unless the server has answered it already. */
  check(control: ControlElement): Check | undefined {
    const validator = this.#validator;
    const isDue = this.#acrossSteps(
      () =>
        this.#standsForName(control) &&
        (isAsking(control) || this.#dryRun(control) === NEEDS_SERVER),
    );
    if (!isDue) return undefined;
    return async () => {
      await awaitReply(control, () => this.#acrossSteps(() => validator.element(control)));
      // The plugin now remembers the reply, so a refusal shows as a broken rule does.
      const field = fieldOf(control);
      return !validator.invalid[control.name] || ((field && judge(field)) ?? false);
    };
  }

  /** Its own `resetForm()` may reset the form, which would bring us back here. */
  reset(): void {
    const validator = Object.assign(this.#validator, { invalid: {}, submitted: {} });
    validator.prepareForm();
    validator.hideErrors();
    this.#acrossSteps(() => validator.resetElements(validator.elements()));
  }

  /** By default the plugin ignores all that is `:hidden`, and so every closed step. */
  #acrossSteps<Result>(work: (ignore: unknown) => Result): Result {
    const { settings } = this.#validator;
    const { ignore } = settings;
    const wasAsking = isKitAsking;
    if (isText(ignore))
      settings.ignore = ignore
        .replaceAll(':visible', ':not(:hidden)')
        .replaceAll(':hidden', ':wf-hidden');
    isKitAsking = true;
    try {
      return work(settings.ignore);
    } finally {
      settings.ignore = ignore;
      isKitAsking = wasAsking;
    }
  }

  /** The plugin judges only the first native control of each name. */
  #standsForName(control: ControlElement): boolean {
    const validator = this.#validator;
    const named = validator.findByName(control.name).not(':disabled');
    return !isCustom(control) && named.not(validator.settings.ignore)[0] === control;
  }

  /** Runs the rules on a stand-in for the validator that shows nothing and sends nothing. */
  #dryRun(
    control: ControlElement,
  ): PageValidator['errorList'][0] | typeof NEEDS_SERVER | undefined {
    const validator = this.#validator;
    const standIn = Object.assign(Object.create(validator) as PageValidator, {
      submitted: {},
      previousValue: (_: ControlElement, method?: string) => ({
        ...validator.previousValue(control, method),
      }),
      abortRequest(): void {},
      startRequest(): never {
        throw NEEDS_SERVER;
      },
    });
    standIn.reset();
    try {
      standIn.check(control);
    } catch (thrown) {
      if (thrown === NEEDS_SERVER) return NEEDS_SERVER;
      throw thrown;
    }
    return standIn.errorList[0];
  }
}
