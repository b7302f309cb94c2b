import type { Rule } from './rule.js';

export const selfClosed: Rule = {
  name: 'self-closed',
  severity: 'error',
  *find({ markup, kitTags }) {
    if (markup.language.isCompiled) return;
    for (const { name, nameSpan } of kitTags.filter(({ isSelfClosed }) => isSelfClosed)) {
      const message = `HTML ignores the slash in <${name} />, so what follows ends up inside it.`;
      yield { at: nameSpan, message: `${message} Write <${name} …></${name}>.` };
    }
  },
};
