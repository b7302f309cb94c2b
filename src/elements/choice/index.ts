// `workflow-elements/choice`: the element, with the features that its attributes may ask for.
import '../../features/search/index.js';
import '../../loading/field-features.js';

export { WfChoice } from './define.js';
