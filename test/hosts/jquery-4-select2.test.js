import { testWidgets } from './widget-contract.js';

testWidgets(/on jQuery 4$/);
