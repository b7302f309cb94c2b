// `workflow-elements/summary`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfSummary } from './define.js';
