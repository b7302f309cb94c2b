// The panels under the form: its value, the server's verdict, and what the form had to say.
import { $, make } from '../../gallery/dom.js';
import { highlight } from '../../gallery/highlight.js';
import { toJson } from '../../gallery/masked.js';
import { errorRows, headlineOf, postedRows, table } from '../tables.js';
import { setStatus } from './status.js';
import { latestOnly, runTask } from './tasks.js';

const MAX_REMARKS = 20;
const OWN_FUNCTIONS = 'A function that the page’s script defines stays in its frame.';

const asJson = (value) => highlight(toJson(value, 2) ?? '', 'json');

/** Gives the verdict, or `{ fault }` if the source doesn't compile. */
export async function judge(post, source) {
  const { result, fault } = await runTask('judge', source, post);
  return result ?? { fault: /Unknown function/.test(fault) ? `${fault} ${OWN_FUNCTIONS}` : fault };
}

function detailsOf(post, { fault, errors, unchecked, value }) {
  if (fault) return [make('p', {}, fault)];
  return [
    table('Errors', errorRows(errors)),
    table('Not checked', unchecked),
    post.entries
      ? table('Posted', postedRows(post))
      : make(
          'p',
          {},
          'With no <form> around it nothing is posted, so its value is judged as JSON.',
        ),
    make('h3', {}, 'The server’s value'),
    make('code', {}, ...asJson(value)),
  ];
}

const showVerdict = latestOnly(async (post, source) => {
  const verdict = await judge(post, source);
  setStatus($('#headline'), headlineOf(verdict), verdict.ok ? 'good' : 'bad');
  $('#verdict').replaceChildren(...detailsOf(post, verdict));
});

export function showState({ value, count, post }, source) {
  $('#which').textContent = count > 1 ? `workflow ${post.index + 1} of ${count}` : '';
  $('#value').replaceChildren(...(count ? asJson(value) : ['The source has no <wf-workflow>.']));
  showVerdict(post, source);
}

export function showRemark(text) {
  const lines = [...$('#remarks').children];
  if (lines.length < MAX_REMARKS && !lines.some(({ textContent }) => textContent === text))
    $('#remarks').append(make('li', {}, text));
}

export const clearRemarks = () => $('#remarks').replaceChildren();
