// Fails if dist/wf.js has outgrown its budget. Raise the budget only for behaviour that is worth it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inProject } from './files.js';

const BUDGET = 63_000;

const size = gzipSync(readFileSync(inProject('dist/wf.js')), { level: 9 }).length;
console.log(`dist/wf.js is ${size} bytes gzipped, of a budget of ${BUDGET}.`);
if (size > BUDGET) process.exitCode = 1;
