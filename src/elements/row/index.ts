// `workflow-elements/row`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfRow } from './define.js';
