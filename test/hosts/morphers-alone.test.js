import { testMorpher } from './morph-contract.js';

testMorpher('idiomorph');
testMorpher('Alpine');
