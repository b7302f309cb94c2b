// Wraps a long line under its own start, so that nesting can still be seen in a narrow editor.
import { Decoration, EditorView, ViewPlugin } from '@codemirror/view';

const indent = Decoration.mark({ class: 'cm-indent' });

function indentsOf({ viewport, state: { doc } }) {
  const indents = [];
  for (let at = viewport.from; at <= viewport.to; at = doc.lineAt(at).to + 1) {
    const { from, text } = doc.lineAt(at);
    const [{ length }] = /^ */.exec(text);
    const style = `--hang: min(${length + 2} * var(--space), 20vw)`;
    indents.push(Decoration.line({ attributes: { style } }).range(from));
    if (length) indents.push(indent.range(from, from + length));
  }
  return Decoration.set(indents, true);
}

const indents = ViewPlugin.define(
  (view) => ({
    decorations: indentsOf(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.decorations = indentsOf(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

const hanging = EditorView.theme({
  '.cm-indent': { letterSpacing: 'calc(var(--space) - 1ch)' },
  '.cm-line': { paddingLeft: 'calc(var(--hang, 0px) + 6px)', textIndent: 'calc(-1 * var(--hang))' },
});

export const wrapping = [EditorView.lineWrapping, indents, hanging];
