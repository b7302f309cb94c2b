// `workflow-elements/group`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfGroup } from './define.js';
