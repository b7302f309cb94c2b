import * as kit from '../index.js';

// The build skips the whole script if this is there already.
Object.assign(globalThis, { Wf: kit });
