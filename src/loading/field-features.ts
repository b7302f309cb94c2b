// What a field or a group can do wherever it stands, for the entry points of single elements.
import '../features/components/index.js';
import '../features/conditions/index.js';
import '../features/widgets/index.js';
