// `workflow-elements/file`: the element, with the features that its attributes may ask for.
import '../../features/uploads/index.js';
import '../../loading/field-features.js';

export { WfFile } from './define.js';
