import * as kit from './index.js';

// If the script runs twice, the first copy's elements are the ones in use. A `Wf` that the page
// has only by naming an element so has no `defineValidator`.
const page = globalThis as { Wf?: Partial<typeof kit> };
if (!page.Wf?.defineValidator) page.Wf = kit;
