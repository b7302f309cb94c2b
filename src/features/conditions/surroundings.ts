import type { FunctionDefinition } from '../../core/expression/compile.js';
import type { Surroundings } from '../../core/form/surroundings.js';
import { controlLabel } from '../../dom/controls/labels.js';
import { features } from '../../dom/page/features.js';

declare module '../../dom/page/features.js' {
  interface Features {
    functions?: { named(name: string): FunctionDefinition | undefined };
  }
}

function today(): string {
  const now = new Date();
  const day = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  return new Date(day).toISOString().slice(0, 10);
}

/** `onUnknown` is called once, if an expression calls a function that the page lacks. */
export function pageSurroundings(onUnknown: () => void): Surroundings {
  let isTold = false;
  return {
    today,
    labelOf: controlLabel,
    functionNamed(name) {
      const { functions, parts } = features;
      if (!functions && parts?.need) {
        parts.need('functions');
        return 'later';
      }
      const definition = functions?.named(name);
      if (!definition && !isTold) onUnknown();
      isTold ||= !definition;
      return definition;
    },
  };
}
