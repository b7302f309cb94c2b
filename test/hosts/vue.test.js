import { bundle } from './bundle.js';
import { testContract } from './contract.js';

testContract('Vue', await bundle('./apps/vue.js'));
