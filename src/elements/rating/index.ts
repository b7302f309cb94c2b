// `workflow-elements/rating`: the element, with the features that its attributes may ask for.
import '../../loading/field-features.js';

export { WfRating } from './define.js';
