// CodeMirror, set up for the kit's HTML. Tab is left to the browser, so that it moves on.
import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { html, htmlLanguage } from '@codemirror/lang-html';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { Annotation, EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { kitCompletion } from './completion.js';
import { theme } from './theme.js';
import { wrapping } from './wrapping.js';

/** Marks a change that the playground has made, and not the user. */
const opening = Annotation.define();

function replacesAll({ changes, startState }) {
  let isWhole = false;
  changes.iterChangedRanges((from, to) => (isWhole ||= to - from === startState.doc.length));
  return isWhole;
}

/** A page's head is much the same every time, so the view starts at the form. */
function scrollToForm(doc) {
  const at = Math.max(0, `${doc}`.search(/<(form|wf-workflow)\b/));
  return EditorView.scrollIntoView(doc.lineAt(at).from, { y: 'start' });
}

/** `onEdit({ isWhole })` is told of each of the user's changes, and whether it replaced everything. */
export function createEditor(parent, doc, data, onEdit) {
  const state = EditorState.create({
    doc,
    extensions: [
      lintGutter(),
      lineNumbers(),
      highlightActiveLine(),
      highlightSpecialChars(),
      history(),
      indentOnInput(),
      bracketMatching(),
      html({ selfClosingTags: false }),
      htmlLanguage.data.of({ autocomplete: kitCompletion(data) }),
      autocompletion({ icons: false }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      theme,
      wrapping,
      EditorView.contentAttributes.of({
        'aria-label': 'Source',
        'aria-describedby': 'keys',
        tabindex: 0,
      }),
      // Only the editor scrolls: on a phone, the page would otherwise open below its toolbar.
      EditorView.scrollHandler.of((view, { head }, { y }) => {
        if (y === 'start')
          view.scrollDOM.scrollTop =
            view.lineBlockAt(head).top + (head ? view.documentPadding.top : 0);
        return y === 'start';
      }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !update.transactions.some((it) => it.annotation(opening)))
          onEdit({ isWhole: replacesAll(update) });
      }),
    ],
  });
  return new EditorView({ parent, state, scrollTo: scrollToForm(state.doc) });
}

/** As one step that Undo takes back. */
export function replaceSource(view, text) {
  const insert = view.state.toText(text);
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    selection: { anchor: 0 },
    effects: scrollToForm(insert),
    annotations: [opening.of(true), isolateHistory.of('full')],
  });
}

/** Both count from 1. A place past the end is the end. */
export function offsetOf(doc, { line, column = 1 }) {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Math.min(from + column - 1, to);
}

export function goTo(view, place) {
  view.dispatch({ selection: { anchor: offsetOf(view.state.doc, place) }, scrollIntoView: true });
  view.focus();
}
