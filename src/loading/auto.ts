// `dist/auto/wf.js`: the least that a form needs. It fetches the rest when the page asks for it.
// Ahead of the elements, as those on the page may ask for a part the moment that they are defined.
import './auto-waiting.js';
import '../elements/workflow/define.js';
import '../elements/step/define.js';
import '../elements/input/define.js';
import { defineFunction } from '../dom/page/own-functions.js';
import { defineValidator } from '../dom/workflow/validators.js';
import { defineLocale } from '../locales/registry.js';
import { findLibraries, useJQuery } from './auto-libraries.js';
import { watchDocument } from './auto-markup.js';
import { partNames, retry } from './fetching.js';

const kit = { defineValidator, defineFunction, defineLocale, useJQuery };
for (const tag of ['wf-workflow', 'wf-step', 'wf-input', ...partNames]) {
  const name = tag.replace(/^wf-(.)/, (_, first: string) => `Wf${first.toUpperCase()}`);
  const get = (): unknown => customElements.get(tag);
  if (name !== tag) Object.defineProperty(kit, name, { get, enumerable: true });
}
Object.assign(globalThis, { Wf: kit });

// A script's `load` comes before the next script can call jQuery's `noConflict`.
for (const type of ['load', 'DOMContentLoaded', 'focusin'])
  document.addEventListener(type, findLibraries, true);
addEventListener('online', () => retry());
watchDocument();
