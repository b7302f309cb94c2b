// `check`'s findings: in the editor's margin, and as a list for keyboards and screen readers.
import { setDiagnostics } from '@codemirror/lint';
import { $, make } from '../../gallery/dom.js';
import { goTo, offsetOf } from '../editor/editor.js';
import { setStatus } from './status.js';
import { latestOnly, runTask } from './tasks.js';

const MAX_LISTED = 100;

function itemFor(view, finding) {
  const { line, severity, message, rule } = finding;
  const place = make('b', { className: severity }, `Line ${line}, ${severity}:`);
  const onclick = () => goTo(view, finding);
  return make('li', {}, make('button', { onclick }, place, ` ${message} `, make('i', {}, rule)));
}

function diagnosticFor(doc, { length, rule, severity, message, ...place }) {
  const from = offsetOf(doc, place);
  return { from, to: Math.min(from + length, doc.length), severity, message, source: rule };
}

const countOf = ({ length }) => `${length || 'No'} finding${length === 1 ? '' : 's'}`;

export const showFindings = latestOnly(async (view, manifest) => {
  const { doc } = view.state;
  const { result: findings = [], fault } = await runTask('check', `${doc}`, manifest);
  // Their places are in a text that has changed since, and its own check will follow.
  if (doc !== view.state.doc) return;
  const diagnostics = findings.map((finding) => diagnosticFor(doc, finding));
  view.dispatch(setDiagnostics(view.state, diagnostics));
  $('#findings').replaceChildren(...findings.slice(0, MAX_LISTED).map((it) => itemFor(view, it)));
  const summary = fault ? `Not checked. ${fault}` : countOf(findings);
  setStatus($('#count'), summary, fault || findings.length ? 'bad' : 'good');
});
