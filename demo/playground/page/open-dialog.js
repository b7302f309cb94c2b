// The dialog that lists the gallery's examples and the user's earlier work.
import { $, make } from '../../gallery/dom.js';
import { deleteWork, earlierWork } from './saved-work.js';
import { STARTER } from './starter.js';
import { titleOf } from './title.js';

const TWIN =
  'This is its twin in HTML alone, as the playground has no libraries. The gallery runs the original.';

export const noteOn = ({ title, twin }) => `Opened “${title}”.${twin ? ` ${TWIN}` : ''}`;

const timeOf = (saved) =>
  new Date(saved).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** `open(source, note)` is called with the one that is picked. */
export function showOpenDialog(examples, open) {
  const dialog = $('#open-dialog');

  function choice(start) {
    const onclick = () => {
      dialog.close();
      open(start.source, noteOn(start));
    };
    const words = [make('b', {}, start.title), ' ', make('span', {}, start.summary)];
    return make('li', {}, make('button', { className: 'choice', onclick }, ...words));
  }

  function earlier({ id, saved, source }) {
    const title = titleOf(source);
    const item = choice({ title, source, summary: `Edited ${timeOf(saved)}` });
    const onclick = () => {
      if (!confirm(`Delete “${title}” for good?`)) return;
      deleteWork(id);
      item.remove();
      dialog.querySelector('button').focus();
    };
    item.append(
      make('button', { className: 'button', ariaLabel: `Delete ${title}`, onclick }, 'Delete'),
    );
    return item;
  }

  const section = (name, items) =>
    items.length ? [make('h3', {}, name), make('ul', {}, ...items)] : [];
  const starter = { title: 'A small form', summary: 'Three steps and a branch.', source: STARTER };
  const starts = [{ ...starter, group: 'New' }, ...examples];
  const groups = [...new Set(starts.map(({ group }) => group))];
  $('#starts').replaceChildren(
    ...section('Your work', earlierWork().map(earlier)),
    ...groups.flatMap((name) =>
      section(name, starts.filter(({ group }) => group === name).map(choice)),
    ),
  );
  dialog.showModal();
}
