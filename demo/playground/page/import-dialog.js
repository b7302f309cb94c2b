// The dialog that turns a SurveyJS definition into the source.
import { $, make } from '../../gallery/dom.js';
import { setStatus } from './status.js';
import { runTask } from './tasks.js';

export const isJson = (source) => /^\s*\{\s*["}]/.test(source);

const itemFor = ({ line, where, message }) =>
  make('li', {}, make('b', {}, `Line ${line}${where && `, ${where}`}:`), ` ${message}`);

/** `open(html, note)` is called with the result. The dialog stays if there is more to read. */
export function showImportDialog(source, open) {
  const report = (text, mood) => setStatus($('#imported'), text, mood);

  async function convert() {
    const text = $('#survey').value;
    $('#left-out').replaceChildren();
    if (!text.trim()) return report('Paste the survey’s JSON first.', 'bad');
    report('Importing…');
    const lang = $('#survey-lang').value.trim() || undefined;
    const { result, fault } = await runTask('import', text, { lang });
    if (fault) return report(fault, 'bad');

    const { html, remarks } = result;
    const { length } = remarks;
    const count = length === 1 ? 'One thing was' : `${length} things were`;
    const note = length
      ? `Imported. ${count} not carried over, as comments in the source say.`
      : 'Imported.';
    open(html, note);
    report(note);
    $('#left-out').append(...remarks.map(itemFor));
    if (!length) $('#import-dialog').close();
  }

  if (isJson(source)) $('#survey').value = source;
  $('#convert').onclick = convert;
  $('#import-dialog').showModal();
}
