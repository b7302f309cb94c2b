// Dates and times as the page's language writes them, in errors, recaps and summaries.
import { formatDate } from '../../core/dates.js';
import { useDateFormat } from '../../core/form/wording.js';
import { defineFeature } from '../../dom/page/features.js';

useDateFormat(formatDate);

defineFeature('dates', {});
