import { bundle } from './bundle.js';
import { testContract } from './contract.js';

testContract('React', await bundle('./apps/react.jsx'));
