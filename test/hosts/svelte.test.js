import { bundle } from './bundle.js';
import { testContract } from './contract.js';

testContract('Svelte', await bundle('./apps/svelte.js'));
