import { bundle } from './bundle.js';
import { testContract } from './contract.js';
import { recipe } from '../support/recipe.js';

const sources = { './wf-field.ts': recipe('Numbers, checkboxes and lists') };

testContract('Angular', await bundle('./apps/angular.ts', { sources }));
