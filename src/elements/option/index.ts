// `workflow-elements/option`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfOption } from './define.js';
