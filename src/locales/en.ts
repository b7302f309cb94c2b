import { enCore } from './en-core.js';

/**
 * The source of every locale: the others have these keys and these placeholders. Importing it adds
 * them to the English that is in use, so that `dist/auto/wf.js` can start without.
 */
export const en = Object.assign(enCore, {
  steps: 'Steps',
  refused: 'Check your answers and try again.',
  noReply:
    'There was no reply, so your answers may or may not have arrived. Check before you send them again.',
  tooLarge: 'This is too large to send. Use smaller files and try again.',
  expired: 'Your session has expired. Reload the page and try again.',

  chooseMin: { one: 'Choose at least {n} option.', other: 'Choose at least {n} options.' },
  chooseMax: { one: 'Choose at most {n} option.', other: 'Choose at most {n} options.' },

  choose: 'Choose…',
  loading: 'Loading…',
  loadFailed: 'The options could not be loaded.',
  tryAgain: 'Try again',
  noOptions: 'There are no options.',

  item: 'Item',
  row: '{label} {n}',
  add: 'Add another',
  remove: 'Remove',
  added: '{label} added.',
  removed: '{label} removed.',

  change: 'Change',
  notProvided: 'Not provided',
  restored: 'Your earlier answers have been restored.',
  startOver: 'Start over',

  deadEnd: 'You cannot continue with these answers.',
  markOptional: '(optional)',
  markRequired: 'required',

  // Ratings and matrices.

  // Rankings.

  // Dates.

  // Files.

  // Searchable lists.
  chooseFromList: 'Choose an option from the list.',
  matches: { one: '{n} result.', other: '{n} results.' },
  noMatches: 'No results.',
  typeToSearch: 'Type to search.',
  removeChosen: 'Remove {label}',

  // Counters, units and passwords.
});
