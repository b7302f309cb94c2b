import { bundle } from './bundle.js';
import { testContract } from './contract.js';

testContract('Lit', await bundle('./apps/lit.js'));
