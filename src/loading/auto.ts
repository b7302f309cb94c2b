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
import { retry } from './fetching.js';

const kit = { defineValidator, defineFunction, defineLocale, useJQuery };
const ELEMENTS =
  'Workflow Step Input Choice Option Group Repeat Output Summary Rating Matrix Row Ranking Date File';
for (const name of ELEMENTS.split(' ')) {
  const get = (): unknown => customElements.get(`wf-${name.toLowerCase()}`);
  Object.defineProperty(kit, `Wf${name}`, { get, enumerable: true });
}
Object.assign(globalThis, { Wf: kit });

// A script's `load` comes before the next script can call jQuery's `noConflict`.
for (const type of ['load', 'DOMContentLoaded', 'focusin'])
  document.addEventListener(type, findLibraries, true);
addEventListener('online', () => retry());
watchDocument();
