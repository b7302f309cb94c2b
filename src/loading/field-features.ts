// What a field or a group can do wherever it stands, for the entry points of single elements.
import '../features/alpine/index.js';
import '../features/components/index.js';
import '../features/conditions/index.js';
import '../features/counters/index.js';
import '../features/dates/index.js';
import '../features/functions/index.js';
import '../features/live/index.js';
import '../features/numbers/index.js';
import '../features/option-styles/index.js';
import '../features/posting/index.js';
import '../features/reveal/index.js';
import '../features/shuffle/index.js';
import '../features/slots/index.js';
import '../features/units/index.js';
import '../features/widgets/index.js';
import '../locales/en.js';
import '../locales/other-languages.js';
