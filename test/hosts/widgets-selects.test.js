import { testWidgets } from './widget-contract.js';

testWidgets(/^(Tom Select|select2$)/);
