import { testWidgets } from './widget-contract.js';

testWidgets(/^(TinyMCE|Trix)/);
