// Keeps a form's `FormData` true where controls are in a shadow root, or follow a silent change.
import { defineFeature } from '../../dom/page/features.js';
import { completeFormData } from './form-data.js';

defineFeature('form-data', { complete: completeFormData });
