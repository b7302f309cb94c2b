// `workflow-elements/core`: a workflow, its steps and inputs, their checks, and a native submit.
import '../features/alpine/index.js';
import '../features/buttons/index.js';
import '../features/checks/index.js';
import '../features/components/index.js';
import '../features/conditions/index.js';
import '../features/dates/index.js';
import '../features/dialogs/index.js';
import '../features/form-data/index.js';
import '../features/functions/index.js';
import '../features/layouts/index.js';
import '../features/numbers/index.js';
import '../features/option-styles/index.js';
import '../features/order/index.js';
import '../features/outside/index.js';
import '../features/posting/index.js';
import '../features/printing/index.js';
import '../features/server-errors/index.js';
import '../features/themes/index.js';
import '../locales/en.js';
import '../locales/other-languages.js';
import './missing-imports.js';

export { WfWorkflow } from '../elements/workflow/define.js';
export { WfStep } from '../elements/step/define.js';
export { WfInput } from '../elements/input/define.js';

export { defineValidator } from '../dom/workflow/validators.js';
export { defineFunction } from '../dom/page/own-functions.js';
export { defineLocale } from '../locales/registry.js';
