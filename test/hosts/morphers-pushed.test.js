import { testMorpher } from './morph-contract.js';

testMorpher('Turbo');
testMorpher('LiveView');
