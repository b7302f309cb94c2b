// `workflow-elements/input`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfInput } from './define.js';
