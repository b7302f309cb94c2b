import { testWidgets } from './widget-contract.js';

testWidgets(/^Choices/);
