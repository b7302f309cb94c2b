// `workflow-elements/step`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfStep } from './define.js';
