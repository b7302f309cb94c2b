import { nearestElement } from '../kit.js';
import { HOLE } from '../templates/part.js';
import { listed, type Rule } from './rule.js';

const DEFINES = /customElements?\b|\.component\(/;

/** What people expect a tag to be called, by the names that HTML and other kits use. */
const INSTEAD: Record<string, string> = {
  select: '<wf-choice appearance="select">',
  radio: '<wf-choice>',
  checkbox: '<wf-input type="checkbox">',
  textarea: '<wf-input type="textarea">',
  form: '<wf-workflow>',
  page: '<wf-step>',
};

export const unknownElement: Rule = {
  name: 'unknown-element',
  severity: 'error',
  *find({ markup, kit, scripts }) {
    const tags = [...kit.keys()];
    for (const { name, nameSpan } of markup.tags) {
      if (!/^wf/.test(name) || kit.has(name) || name.includes(HOLE)) continue;
      if (scripts.has(DEFINES) && scripts.mentions(name)) continue;
      const word = name.replace(/^wf[-_]?/, '');
      const meant = nearestElement(name, kit);
      if (!name.startsWith('wf-') && !meant) continue;
      const instead = Object.hasOwn(INSTEAD, word) ? INSTEAD[word] : meant && `<${meant}>`;
      const fix = instead ? `Did you mean ${instead}?` : `Use ${listed(tags)}.`;
      yield { at: nameSpan, message: `There is no element <${name}>. ${fix}` };
    }
  },
};
