// `workflow-elements/workflow`: the element, with the features that its attributes may ask for.
import '../../features/ajax/index.js';
import '../../features/buttons/index.js';
import '../../features/checks/index.js';
import '../../features/confirm-leave/index.js';
import '../../features/data-steps/index.js';
import '../../features/dialogs/index.js';
import '../../features/drafts/index.js';
import '../../features/endings/index.js';
import '../../features/form-data/index.js';
import '../../features/history/index.js';
import '../../features/jquery/index.js';
import '../../features/layouts/index.js';
import '../../features/marks/index.js';
import '../../features/morphing/index.js';
import '../../features/order/index.js';
import '../../features/outside/index.js';
import '../../features/printing/index.js';
import '../../features/server-errors/index.js';
import '../../features/themes/index.js';
import '../../loading/field-features.js';

export { WfWorkflow } from './define.js';
