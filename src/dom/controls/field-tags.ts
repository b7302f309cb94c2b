/** The kit's fields, as a selector. It finds those that aren't defined yet too. */
export const FIELDS = 'wf-input,wf-choice,wf-rating,wf-matrix,wf-ranking,wf-date,wf-file';
