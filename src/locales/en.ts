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
  outOf: '{n} out of {max}',
  requiredRows: 'Choose an answer for {rows}.',
  quoted: '“{text}”',
  moreRows: { one: '{n} more row', other: '{n} more rows' },

  // Rankings.
  moveUp: 'Move {label} up',
  moveDown: 'Move {label} down',
  ranked: '{label}, {n} of {total}',
  keepOrder: 'Keep this order',
  orderKept: 'Order kept.',
  requiredRanking: 'Put these in order, or choose to keep this order.',

  // Dates.
  day: 'Day',
  month: 'Month',
  year: 'Year',
  noDay: 'Enter the day.',
  noMonth: 'Enter the month.',
  noYear: 'Enter the year.',
  noDayMonth: 'Enter the day and month.',
  noDayYear: 'Enter the day and year.',
  noMonthYear: 'Enter the month and year.',
  badDay: 'Enter a day from 1 to 31.',
  badMonth: 'Enter a month from 1 to 12, or its name.',
  badYear: 'Enter a year with 4 digits.',
  shortMonth: '{month} has only {days} days.',
  ownBoxes: 'Enter the day, month and year in their own boxes.',

  // Files.
  chooseFile: 'Choose a file',
  chooseFiles: 'Choose files',
  orDrop: 'or drag and drop',
  filesMin: { one: 'Choose at least {n} file.', other: 'Choose at least {n} files.' },
  filesMax: { one: 'Choose at most {n} file.', other: 'Choose at most {n} files.' },
  filesAdded: { one: '{n} file added.', other: '{n} files added.' },
  fileType: '{name} is not an accepted type of file.',
  fileTypes: 'Use {types}.',
  fileSize: '{name} is larger than {limit}.',
  fileEmpty: '{name} is empty.',
  fileFolder: '{name} is a folder. Choose the files in it.',
  fileTwice: '{name} has already been added.',
  fileRefused: '{name} was not added.',
  filesRefused: { one: '{n} more file was not added.', other: '{n} more files were not added.' },
  uploading: 'Uploading…',
  uploaded: 'Upload complete.',
  uploadFailed: '{name} was not uploaded. Try again or remove it.',
  cancelUpload: 'Cancel',

  // Searchable lists.
  chooseFromList: 'Choose an option from the list.',
  matches: { one: '{n} result.', other: '{n} results.' },
  noMatches: 'No results.',
  typeToSearch: 'Type to search.',
  removeChosen: 'Remove {label}',

  // Counters, units and passwords.
  maxWords: { one: 'Use at most {n} word.', other: 'Use at most {n} words.' },
  wordLimit: { one: 'You can enter up to {n} word.', other: 'You can enter up to {n} words.' },
  wordsLeft: { one: '{n} word left', other: '{n} words left' },
  wordsOver: { one: '{n} word too many', other: '{n} words too many' },
  characterLimit: {
    one: 'You can enter up to {n} character.',
    other: 'You can enter up to {n} characters.',
  },
  charactersLeft: { one: '{n} character left', other: '{n} characters left' },
  charactersOver: { one: '{n} character too many', other: '{n} characters too many' },
  show: 'Show',
  hide: 'Hide',
  showLabel: 'Show {label}',
  hideLabel: 'Hide {label}',
  passwordShown: 'Your password is visible.',
  passwordHidden: 'Your password is hidden.',
  exclusive: 'Choose “{label}” or other options, not both.',
});
