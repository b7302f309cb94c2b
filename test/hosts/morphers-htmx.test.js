import { testMorpher } from './morph-contract.js';

testMorpher('htmx 2');
testMorpher('htmx 4');
