// The layout, theme, accent and language switches. They last from one example to the next.

const STORAGE_KEY = 'gallery-switches';
const RIGHT_TO_LEFT = ['ar', 'fa', 'he', 'ur'];

// Where storage is blocked, the switches still work, and start afresh on each example.
function recall() {
  try {
    return { ...JSON.parse(sessionStorage.getItem(STORAGE_KEY)) };
  } catch {
    return {};
  }
}

function remember(choices) {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(choices));
  } catch {
    // See above.
  }
}

function languageOption(tag) {
  const nameIn = (language) => new Intl.DisplayNames(language, { type: 'language' }).of(tag);
  return new Option(nameIn('en'), tag);
}

function loadLocale(page, tag) {
  const src = `../dist/locales/${tag}.js`;
  if (tag === 'en' || page.querySelector(`script[src="${src}"]`)) return;
  page.head.append(Object.assign(page.createElement('script'), { src }));
}

export class Switches {
  #fields;
  /** Only what the visitor has chosen, so that each example starts in its own layout. */
  #choices = recall();
  #page;

  constructor(form, languages) {
    this.#fields = form.elements;
    const others = languages.filter((tag) => tag !== 'en').map(languageOption);
    others.sort((a, b) => a.text.localeCompare(b.text));
    this.#fields.language.append(languageOption('en'), ...others);
    for (const name of ['layout', 'theme', 'accent', 'language']) {
      if (this.#choices[name]) this.#fields[name].value = this.#choices[name];
    }
    form.addEventListener('input', ({ target }) => {
      this.#choices[target.name] = target.value;
      remember(this.#choices);
      this.applyTo(this.#page);
    });
    this.applyTo(undefined);
  }

  /** Makes the gallery, and the example's document if there is one, match the switches. */
  applyTo(page) {
    this.#page = page;
    const theme = this.#fields.theme.value;
    const language = this.#fields.language.value || 'en';
    for (const { documentElement } of page ? [document, page] : [document]) {
      documentElement.style.colorScheme = theme === 'system' ? '' : theme;
    }
    document.getElementById('translated').hidden = language === 'en';
    if (!page) return;

    const root = page.documentElement;
    const { layout, accent } = this.#choices;
    root.style.setProperty('--wf-accent', accent ?? '');
    const workflows = page.querySelectorAll('wf-workflow');
    // The server's receipt has none, and is in English.
    if (!workflows.length) return;

    if (layout) for (const workflow of workflows) workflow.setAttribute('layout', layout);
    else this.#fields.layout.value = workflows[0].layout;
    if (root.lang === language) return;
    loadLocale(page, language);
    root.lang = language;
    root.dir = RIGHT_TO_LEFT.includes(language) ? 'rtl' : 'ltr';
  }
}
