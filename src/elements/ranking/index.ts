// `workflow-elements/ranking`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfRanking } from './define.js';
