// `workflow-elements/repeat`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfRepeat } from './define.js';
