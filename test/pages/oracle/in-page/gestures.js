// How a field is answered, as a series of gestures: `{ into, text }`, `{ click }`, `{ on, key }`,
// or a `script` for what no driver has keys for.

const isUsable = (control) =>
  control.matches(':enabled') && !control.readOnly && control.checkVisibility();

/** Those of an option's details belong to another field. */
const controlsOf = (field, selector) =>
  [...field.querySelectorAll(selector)].filter(
    (control) => control.closest('[data-answers]') === field && isUsable(control),
  );

const partsOf = (field, part) =>
  [...field.shadowRoot.querySelectorAll(`[part~=${part}]`)].filter(isUsable);

export function fireEdit(control) {
  control.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

const edit = (control, change) => ({ script: () => [change(), fireEdit(control)] });

const toFile = ([name, type, size]) => new File(['x'.repeat(size)], name, { type });

/** Each takes the field, a function that picks one of its answers, and the source of chance. */
export const GESTURES = {
  *none() {},

  *text(field, pick) {
    for (const into of controlsOf(field, 'input, textarea')) {
      // Where a month or a week is a plain text box, only the server judges it.
      const isUnjudged = into.matches('[type=month], [type=week]') && into.type === 'text';
      yield { into, text: pick(isUnjudged) };
    }
  },

  *date(field, pick) {
    const texts = pick().split('/');
    for (const [index, part] of ['day', 'month', 'year'].entries())
      for (const into of controlsOf(field, `[data-wf-part=${part}] input`))
        yield { into, text: texts[index] };
  },

  *ticks(field, pick, random) {
    const boxes = controlsOf(field, '[type=radio], [type=checkbox]');
    for (const name of new Set(boxes.map((box) => box.name))) {
      const group = boxes.filter((box) => box.name === name);
      const isRadio = group[0].type === 'radio';
      const wanted = random.shuffled(group).slice(0, Math.min(pick(), isRadio ? 1 : Infinity));
      for (const box of isRadio ? wanted : group)
        if (box.checked !== wanted.includes(box)) yield { click: box };
    }
  },

  *select(field, pick, random) {
    for (const select of controlsOf(field, 'select')) {
      const usable = [...select.options].filter((it) => it.matches(':enabled') && !it.hidden);
      const wanted = random.shuffled(usable).slice(0, pick());
      if (select.multiple)
        yield edit(select, () => usable.forEach((it) => (it.selected = wanted.includes(it))));
      else if (wanted.length) {
        const key = wanted[0].index < select.selectedIndex ? 'ArrowUp' : 'ArrowDown';
        yield { on: select, key, ...edit(select, () => (wanted[0].selected = true)) };
      }
    }
  },

  *search(field, pick, random) {
    const wanted = random.shuffled(['red', 'green', 'blue', 'none']).slice(0, pick());
    for (const into of controlsOf(field, '[role=combobox]'))
      for (const text of wanted) {
        yield { into, text };
        const match = field.querySelector('[role=option]:not([aria-disabled=true])');
        if (match?.checkVisibility()) yield { on: into, key: 'Enter', script: () => match.click() };
        // Text that is no option's is refused, but the box has no name, so a server never sees it.
        if (into.value === text) yield { into, text: '' };
        yield { script: () => into.blur() };
      }
  },

  *rank(field, pick, random) {
    for (let left = pick(); left > 0; left--) {
      const click = random.pick(partsOf(field, 'move').filter((it) => !it.ariaDisabled));
      const keep = partsOf(field, 'keep')[0];
      if (click ?? keep) yield { click: click ?? keep };
    }
  },

  *files(field, pick) {
    for (const input of controlsOf(field, '[type=file]')) {
      const files = pick().map(toFile);
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      // A pick that breaks a rule never gets into a `<wf-file>`, so a script has to put it there.
      if (field.matches('wf-file'))
        yield { script: () => (field.value = field.multiple ? files : (files[0] ?? null)) };
      else yield edit(input, () => (input.files = transfer.files));
    }
  },

  *records(field, pick, random) {
    const click = random.pick(partsOf(field, 'remove'));
    if (click) yield { click };
    yield* GESTURES.rows(field, pick, random);
  },

  *rows(field, _, random) {
    for (const part of random.shuffled(['add', 'add', 'remove']).slice(random.below(3))) {
      const click = random.pick(partsOf(field, part));
      if (click) yield { click, happening: `${part} row` };
    }
  },
};
