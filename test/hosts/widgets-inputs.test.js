import { testWidgets } from './widget-contract.js';

testWidgets(/^(flatpickr|intl-tel-input)/);
