// The two ways of loading that can be without a feature or an element, `/core` and `dist/auto/`,
// register as `parts`. Every other way has all that a page may ask for.
import type { FormFeature } from './page-form.js';
import type { PageWorkflow } from './page-workflow.js';

/** @sealed */
export interface Parts extends FormFeature {
  /** Whether the page's markup needs a part that isn't here, so that nothing may be passed. */
  isMissing(workflow: PageWorkflow): boolean;
  /** Gets those parts, and the one that is named. Gives whether all are here now. */
  load(workflow: PageWorkflow, name?: string): Promise<boolean>;
  /** Starts to fetch one, where that can be done. */
  need?(name: string): void;
  /** Whether that one, or else any, is on its way or has failed. */
  lacks?(name?: string): boolean;
  /** Resolves once no part is on its way. */
  arrived?(): Promise<unknown>;
}

declare module './features.js' {
  interface Features {
    parts?: Parts;
  }
}
