// `<wf-choice appearance="search">`: a text box that narrows down a list of options.
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';
import { defineFeature } from '../../dom/page/features.js';
import { PageSearch } from './search.js';
import { pageStyles } from './styles.js';

addPageStyles(pageStyles);

defineFeature('search', { make: (field, owner) => new PageSearch(field, owner) });
