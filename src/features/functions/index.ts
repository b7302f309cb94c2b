// The functions that expressions may call.
import { functionNamed } from '../../core/expression/functions/index.js';
import { defineFeature } from '../../dom/page/features.js';
import { ownFunctions } from '../../dom/page/own-functions.js';

defineFeature('functions', { named: (name) => functionNamed(name, ownFunctions) });
