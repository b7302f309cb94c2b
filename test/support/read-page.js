/**
 * Answers a question about what a user sees under `root`, through slots and open shadow roots.
 * Playwright sends this function to the page as text, so it refers to nothing outside itself.
 */
export function readPage({ root, question, args = [] }) {
  if (!document.documentElement)
    throw new Error('The context was destroyed, and the next is empty.');
  const CONTROLS = 'input:not([type=hidden]), select, textarea';
  const PRESSABLE =
    'button, a[href], summary, [data-wf], [role=button], [role=tab], [role=option], ' +
    'input:is([type=submit], [type=button], [type=reset])';

  function childrenOf(node) {
    const assigned = node.assignedNodes?.() ?? [];
    return assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
  }
  const parentOf = (node) => node.assignedSlot ?? node.parentNode ?? node.host;
  const isInside = (node, outer) => !!node && (node === outer || isInside(parentOf(node), outer));
  const elementsIn = (node) => [
    ...(node instanceof Element ? [node] : []),
    ...childrenOf(node).flatMap(elementsIn),
  ];

  function isShown(element) {
    const { display, visibility } = getComputedStyle(element);
    if (display !== 'contents') return element.checkVisibility({ visibilityProperty: true });
    const parent = parentOf(element);
    return visibility === 'visible' && isShown(parent.host ?? parent);
  }

  function isForScreenReadersOnly(element) {
    const { position, overflow, clipPath } = getComputedStyle(element);
    const isClipped = overflow !== 'visible' || clipPath !== 'none';
    return /absolute|fixed/.test(position) && isClipped && element.offsetWidth <= 1;
  }

  function textOf(top, { spoken = false } = {}) {
    function read(element) {
      const { display, contentVisibility } = getComputedStyle(element);
      if (display === 'none' || contentVisibility === 'hidden') return '';
      if (element.matches(CONTROLS)) return ' ';
      if (spoken ? element.ariaHidden === 'true' : isForScreenReadersOnly(element)) return '';
      const showsText = isShown(element) && !element.matches('details:not([open])');
      const text = childrenOf(element)
        .map((node) => {
          if (node instanceof Element) return read(node);
          return node instanceof Text && showsText ? node.data : '';
        })
        .join('');
      return /^(inline|contents)$/.test(display) && element.localName !== 'br' ? text : ` ${text} `;
    }
    return read(top).replace(/\s+/g, ' ').trim();
  }

  function referredText(element, attribute) {
    return (element.getAttribute(attribute) ?? '')
      .split(/\s+/)
      .map((id) => element.getRootNode().getElementById(id))
      .filter(Boolean)
      .map((target) => textOf(target, { spoken: true }))
      .filter(Boolean)
      .join(' ');
  }

  /** What a user might call the element: its accessible name first, then what it shows. */
  function namesOf(element) {
    const sources = element.matches(CONTROLS) ? [...element.labels] : [element];
    return [
      referredText(element, 'aria-labelledby'),
      element.getAttribute('aria-label'),
      ...sources.flatMap((source) => [textOf(source, { spoken: true }), textOf(source)]),
      element.matches('input') && element.matches(PRESSABLE) && element.value,
    ].filter(Boolean);
  }

  const shown = (selector) =>
    elementsIn(root ?? document.body ?? document.documentElement).filter(
      (node) => node.matches(selector) && isShown(node),
    );

  /** Exact names win. Failing those, "Email" finds "Email (optional)" and "Plan" finds "2 Plan". */
  function named(selector, name) {
    const candidates = shown(selector).map((element) => [element, namesOf(element)]);
    const where = (test) => candidates.filter(([, names]) => names.some(test)).map(([el]) => el);
    const exact = where((text) => text === name);
    return exact.length ? exact : where((text) => ` ${text} `.includes(` ${name} `));
  }

  function find({ control, button, action, nth = 0 }) {
    // The kit's Submit is a `data-wf="next"` with the part `submit`.
    if (action) return shown(`[data-wf="${action}"], [data-wf][part~="${action}"]`)[nth];
    return (control ? named(CONTROLS, control) : named(PRESSABLE, button))[nth];
  }

  function need(target) {
    const element = find(target);
    if (element) return element;
    throw new Error(`No ${JSON.stringify(target)} shows in: ${answers.visibleText()}`);
  }

  /** The middle of the element, if a click there would reach it. */
  function pointOn(element) {
    const box = [...element.getClientRects()].find(({ width, height }) => width && height);
    if (!box) return null;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
    const tree = element.getRootNode();
    const hit = tree.elementFromPoint(x, y);
    // Over slotted text, browsers name the host that the text belongs to.
    return hit && (isInside(hit, element) || hit === tree.host) ? [x, y] : null;
  }

  function activeElement(tree = document) {
    const element = tree.activeElement;
    return element?.shadowRoot?.activeElement ? activeElement(element.shadowRoot) : element;
  }

  const answers = {
    visibleText: () => textOf(root ?? document.body ?? document.documentElement),
    openStep: () => shown('wf-step:state(active)')[0]?.name ?? null,
    isBusy: () => shown('wf-step:state(busy)').length > 0,
    focused: () => (activeElement() === document.body ? null : (namesOf(activeElement())[0] ?? '')),
    buttons: () => shown(PRESSABLE).map((element) => namesOf(element)[0] ?? ''),
    has: (target) => Boolean(find(target)),
    element: need,
    description: (target) => referredText(need(target), 'aria-describedby'),

    value(target) {
      const control = need(target);
      return /^(checkbox|radio)$/.test(control.type) ? control.checked : control.value;
    },

    /** Where to click, after scrolling there if need be. A styled radio is clicked by its label. */
    point(target) {
      const element = find(target);
      if (!element) return null;
      const reach = () => [element, ...(element.labels ?? [])].map(pointOn).find(Boolean);
      if (!reach()) element.scrollIntoView({ block: 'center', behavior: 'instant' });
      return reach() ?? null;
    },

    /** A click would open a picker or land on a date's middle part, so these take focus instead. */
    hasPicker: (target) => /date|time|month|week/.test(need(target).type),

    focus(target) {
      const control = need(target);
      control.blur();
      control.focus();
    },

    selectText() {
      activeElement().select?.();
      return Boolean(activeElement().value);
    },

    /** How many arrow presses down (or up, if negative) reach the option. */
    distanceTo(target, label) {
      const select = need(target);
      const isChosen = (option) => option.index === select.selectedIndex;
      const options = [...select.options].filter((o) => isChosen(o) || !(o.disabled || o.hidden));
      const index = options.findIndex((option) => option.label === label);
      if (index < 0) throw new Error(`No option "${label}" in: ${options.map((o) => o.label)}`);
      return index - options.findIndex(isChosen);
    },

    frame: () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
  };

  return answers[question](...args);
}
