import { defineCE } from '@open-wc/testing';
import { defineShadow } from '../workflow/helpers.js';

/** Stands for another kit's text field: a native input in a shadow root, behind the usual API. */
class KitField extends HTMLElement {
  input = document.createElement('input');

  constructor() {
    super();
    this.attachShadow({ mode: 'open', delegatesFocus: true }).append(this.input);
  }
  connectedCallback() {
    this.input.setAttribute('aria-label', this.label);
    this.input.required = this.hasAttribute('required');
  }
  get name() {
    return this.getAttribute('name');
  }
  get label() {
    return this.getAttribute('label');
  }
  get value() {
    return this.input.value;
  }
  set value(text) {
    this.input.value = text;
  }
  get disabled() {
    return this.hasAttribute('disabled');
  }
  set disabled(isDisabled) {
    this.toggleAttribute('disabled', isDisabled);
  }
  get validationMessage() {
    return this.input.validationMessage;
  }
  checkValidity() {
    return this.input.checkValidity();
  }
}

class AssociatedField extends KitField {
  static formAssociated = true;
  #internals = this.attachInternals();

  connectedCallback() {
    super.connectedCallback();
    this.#internals.setFormValue(this.value);
    this.input.oninput = () => this.#internals.setFormValue(this.value);
  }
  get form() {
    return this.#internals.form;
  }
  get value() {
    return super.value;
  }
  set value(text) {
    this.#internals.setFormValue((super.value = text));
  }
}

export const kitField = defineCE(KitField);
const associatedField = defineCE(AssociatedField);

const typed = {
  blank: '',
  value: 'red',
  posted: ['red'],
  answer: (form) => form.fill('Colour', 'red'),
  setSilently: (form) => (form.control('Colour').value = 'red'),
};
const picked = {
  blank: null,
  value: 'red',
  posted: ['red'],
  answer: (form) => form.choose('Red'),
  setSilently: (form) => (form.control('Red').checked = true),
};
const ticked = { ...picked, blank: [], value: ['red'] };
const selected = { ...typed, answer: (form) => form.select('Colour', 'Red') };
const box = {
  blank: false,
  value: true,
  posted: ['on'],
  answer: (form) => form.choose('Colour'),
  setSilently: (form) => (form.control('Colour').checked = true),
};

const NAMED = 'name="colour" label="Colour" required';
const OPTIONS = '<wf-option value="red">Red</wf-option><wf-option value="blue">Blue</wf-option>';
const bareText = '<label>Colour <input name="colour" required></label>';
const bareSelect = `<label>Colour <select name="colour" required><option></option><option value="red">Red</option></select></label>`;
const inputsOf = (attributes) =>
  `<label><input value="red" ${attributes}> Red</label><label><input value="blue" ${attributes}> Blue</label>`;
const bareRadios = `<fieldset><legend>Colour</legend>${inputsOf('type="radio" name="colour" required')}</fieldset>`;
const made = (attributes) => `<wf-input ${NAMED} ${attributes}></wf-input>`;
const choice = (attributes, content = OPTIONS) =>
  `<wf-choice ${NAMED} ${attributes}>${content}</wf-choice>`;
const element = (tag, attributes = '') => `<${tag} ${attributes}></${tag}>`;
const inShadow = (markup) => element(defineShadow(markup));

/**
 * Every kind of field, as a required question named `colour` and labelled Colour. `isHosted` marks
 * those in a `wf-` element that the page can reach.
 */
export const KINDS = {
  'a made text field': { ...typed, isHosted: true, markup: made('') },
  'a made textarea': { ...typed, isHosted: true, markup: made('type="textarea"') },
  'a made checkbox': { ...box, isHosted: true, markup: made('type="checkbox"') },
  'a made number field': {
    isHosted: true,
    markup: made('type="number"'),
    blank: null,
    value: 7,
    posted: ['7'],
    answer: (form) => form.fill('Colour', '7'),
    setSilently: (form) => (form.control('Colour').value = '7'),
  },
  'a wrapped text field': { ...typed, isHosted: true, markup: `<wf-input>${bareText}</wf-input>` },
  'a wrapped select': { ...selected, isHosted: true, markup: `<wf-input>${bareSelect}</wf-input>` },
  'a list choice': { ...picked, isHosted: true, markup: choice('') },
  'a cards choice': { ...picked, isHosted: true, markup: choice('appearance="cards"') },
  'a buttons choice': { ...picked, isHosted: true, markup: choice('appearance="buttons"') },
  'a select choice': {
    ...selected,
    blank: null,
    isHosted: true,
    markup: choice('appearance="select"'),
  },
  'a search choice': {
    ...picked,
    isHosted: true,
    markup: choice('appearance="search"'),
    async answer(form) {
      await form.fill('Colour', 'red');
      await form.press('Enter');
    },
    setSilently: (form) => (form.workflow.getField('colour').value = 'red'),
  },
  'a multiple choice': { ...ticked, isHosted: true, markup: choice('multiple') },
  'a choice from data': {
    ...picked,
    isHosted: true,
    markup: choice(`options='[{"value":"red","label":"Red"},"blue"]'`, ''),
  },
  "a choice of the author's radios": {
    ...picked,
    isHosted: true,
    markup: choice('', inputsOf('type="radio"')),
  },
  'a bare text field': { ...typed, markup: bareText },
  'a bare select': { ...selected, markup: bareSelect },
  'bare radios': { ...picked, markup: bareRadios },
  'a bare checkbox': {
    ...box,
    markup: '<label><input type="checkbox" name="colour" required> Colour</label>',
  },
  'a text field in a shadow root': { ...typed, markup: inShadow(bareText) },
  'radios two shadow roots down': { ...picked, markup: inShadow(inShadow(bareRadios)) },
  'a made field in a shadow root': { ...typed, isHosted: true, markup: inShadow(made('')) },
  'a choice in a shadow root': { ...picked, isHosted: true, markup: inShadow(choice('')) },
  "another kit's field": { ...typed, markup: element(kitField, NAMED) },
  "another kit's form-associated field": {
    ...typed,
    markup: element(associatedField, NAMED),
    setSilently: (form) => (form.workflow.getField('colour').value = 'red'),
  },
};
