// `workflow-elements/output`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfOutput } from './define.js';
