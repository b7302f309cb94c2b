// `workflow-elements/matrix`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfMatrix } from './define.js';
