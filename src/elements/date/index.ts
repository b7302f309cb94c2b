// `workflow-elements/date`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfDate } from './define.js';
