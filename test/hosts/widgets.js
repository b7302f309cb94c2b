// Real widgets, each with how a page binds it, how a user answers in it, and what then shows.
/* global $, Choices, TomSelect, flatpickr, tinymce, intlTelInput */
import { recipe } from '../support/recipe.js';
import { jQueryTag, script, style } from './jquery-page.js';

const OPTIONS =
  '<option value="no">Norway</option><option value="pe">Peru</option><option value="us">United States</option>';
const labelled = (control) => `<label for="answer">Answer</label>${control}`;
const common = 'id="answer" name="answer" class="bound" required';
const select = labelled(`<select ${common}><option value="">Choose</option>${OPTIONS}</select>`);
const multiple = labelled(`<select ${common} multiple>${OPTIONS}</select>`);

const madeInput = (type) =>
  `<wf-input name="answer" label="Answer" type="${type}" control-class="bound" required></wf-input>`;
const madeSelect = `<wf-choice name="answer" label="Answer" appearance="select" required>${OPTIONS.replaceAll('option', 'wf-option')}</wf-choice>`;

const clicking =
  (...selectors) =>
  async ({ page }, within) => {
    for (const selector of selectors) await page.click(selector.replace('&', within));
  };
const typingIn =
  (selector, text) =>
  async ({ page, form }, within) => {
    await page.click(`${within} ${selector}`);
    await form.type(text);
  };
const inTurn =
  (...actions) =>
  async (...args) => {
    for (const action of actions) await action(...args);
  };
const pressing =
  (key) =>
  ({ form }) =>
    form.press(key);

const choices = {
  head:
    style('choices.js/public/assets/styles/choices.css') +
    script('choices.js/public/assets/scripts/choices.js'),
  bind: (control) => new Choices(control),
  shown: (around) =>
    [...around.querySelectorAll('[data-item]:not([data-placeholder])')]
      .map((item) => item.textContent)
      .join(', '),
};
const tomSelect = {
  head:
    style('tom-select/dist/css/tom-select.css') +
    script('tom-select/dist/js/tom-select.complete.js'),
  bind: (control) => new TomSelect(control),
  shown: (around) =>
    [...around.querySelectorAll('.ts-control .item')].map((item) => item.textContent).join(', '),
};
const picker = {
  made: madeInput('text'),
  head: style('flatpickr/dist/flatpickr.css') + script('flatpickr/dist/flatpickr.js'),
  markup: labelled(`<input ${common}>`),
  answer: clicking('& input[readonly]', '.flatpickr-calendar.open [aria-label="January 17, 2030"]'),
  shown: (around) => around.querySelector('input[readonly]').value,
  posted: { answer: '2030-01-17' },
};
const PERU = { made: madeSelect, seen: 'Peru', posted: { answer: 'pe' } };
const select2 = (jQueryVersion, folder) => ({
  ...PERU,
  markup: select,
  head:
    jQueryTag(jQueryVersion) +
    style(`${folder}/dist/css/select2.css`) +
    script(`${folder}/dist/js/select2.js`),
  bind: (control) => $(control).select2({ width: '20em' }),
  answer: clicking('& .select2-selection', '.select2-results__option:text-is("Peru")'),
  shown: (around) => around.querySelector('.select2-selection__rendered').textContent,
  blank: 'Choose',
});
const TWO = { seen: 'Norway, Peru', posted: { answer: ['no', 'pe'] } };

/**
 * `bind` and `shown` run in the page. `seen` is what `shown` gives once `answer` has run, and
 * `blank` before. The summary has `seen` too. `made` is the same question with a control of the kit's.
 */
export const WIDGETS = {
  Choices: {
    ...choices,
    ...PERU,
    markup: select,
    answer: clicking('& .choices', '& [data-choice][data-value=pe]'),
  },
  'Choices with several answers': {
    ...choices,
    ...TWO,
    markup: multiple,
    answer: inTurn(
      clicking(
        '& .choices input',
        '& [data-choice][data-value=no]',
        '& [data-choice][data-value=pe]',
      ),
      pressing('Escape'),
    ),
  },
  'Choices for tags': {
    ...choices,
    markup: labelled(`<input ${common}>`),
    answer: inTurn(typingIn('input[type=search]', 'red'), pressing('Enter')),
    seen: 'red',
    posted: { answer: 'red' },
  },
  'Choices with a short list, by the recipe': {
    ...choices,
    ...PERU,
    markup: select,
    bind: `(select) => { ${recipe('Other widgets', 0, 'widgets')} }`,
    answer: inTurn(typingIn('.choices', 'Peru'), pressing('Enter')),
  },
  'Tom Select': {
    ...tomSelect,
    ...PERU,
    markup: select,
    answer: clicking('& .ts-control', '& .option[data-value=pe]'),
  },
  select2: select2(3, 'select2'),
  'select2 4.1 on jQuery 4': select2(4, 'select2-41'),
  flatpickr: {
    ...picker,
    bind: (control) => flatpickr(control, { minDate: '2030-01-01' }),
    seen: '2030-01-17',
  },
  'flatpickr with altInput': {
    ...picker,
    bind: (control) => flatpickr(control, { minDate: '2030-01-01', altInput: true }),
    seen: 'January 17, 2030',
  },
  TinyMCE: {
    made: madeInput('textarea'),
    head: script('tinymce/tinymce.min.js'),
    markup: labelled(`<textarea ${common}></textarea>`),
    bind: (target) =>
      tinymce.init({ target, license_key: 'gpl', menubar: false, toolbar: false, height: 150 }),
    answer: typingIn('iframe', 'Hello'),
    shown: (around) => around.querySelector('iframe').contentDocument.body.textContent,
    seen: 'Hello',
    posted: { answer: '<p>Hello</p>' },
  },
  Trix: {
    head: style('trix/dist/trix.css'),
    markup: labelled(
      '<input type="hidden" id="html" name="answer"><trix-editor id="answer" class="bound" input="html" required></trix-editor>',
    ),
    // Loading its script is what binds it.
    library: '/node_modules/trix/dist/trix.umd.min.js',
    bind: () => customElements.whenDefined('trix-editor'),
    answer: typingIn('trix-editor', 'Hello'),
    shown: (around) => around.querySelector('trix-editor').textContent.trim(),
    seen: 'Hello',
    posted: { answer: '<div>Hello</div>' },
  },
  'intl-tel-input': {
    made: madeInput('tel'),
    head:
      style('intl-tel-input/dist/css/intlTelInput.css') +
      script('intl-tel-input/dist/js/intlTelInputWithUtils.js'),
    markup: labelled(`<input type="tel" ${common}>`),
    bind: (control) =>
      intlTelInput(control, {
        initialCountry: 'us',
        onlyCountries: ['us', 'gb'],
        hiddenInputs: (name) => ({ phone: name.replace('answer', 'full') }),
      }),
    answer: inTurn(
      clicking('& .iti button', '& [role=option][data-iso2=gb]'),
      typingIn('input[type=tel]', '7400123456'),
    ),
    shown: (around) =>
      `${around.querySelector('.iti button').textContent} ${around.querySelector('input[type=tel]').value}`,
    blank: '+1 ',
    seen: '+44 7400 123456',
    posted: { answer: '7400 123456', full: '+447400123456' },
  },
};
