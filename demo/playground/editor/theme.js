// The colours of the gallery's source panel, which is dark on light pages too.
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: [tags.tagName, tags.number, tags.bool], class: 'tag' },
  { tag: [tags.attributeName, tags.keyword], class: 'name' },
  { tag: [tags.attributeValue, tags.string], class: 'string' },
  { tag: [tags.comment, tags.angleBracket, tags.documentMeta], class: 'comment' },
]);

const layout = EditorView.theme(
  {
    '&': { height: '100%' },
    '&.cm-focused': { outline: '2px solid var(--ink)', outlineOffset: '-2px' },
    '.cm-scroller': { font: 'var(--code-size) / 1.65 var(--mono)', scrollbarWidth: 'thin' },
    '.cm-content': { padding: '0.5rem 0' },
    '.cm-gutters': { border: 0, background: 'none', color: '#939cb0' },
    '.cm-activeLine': { background: 'none' },
    '&.cm-focused .cm-activeLine': { background: '#ffffff0a' },
    '.cm-tooltip, .cm-panels': {
      border: '1px solid #434a59',
      background: '#1d212b',
      color: '#eceef3',
    },
    '.cm-tooltip': { maxWidth: 'min(28rem, 90vw)', borderRadius: '0.4rem' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': { font: '0.82rem var(--mono)', maxHeight: '14em' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0.25rem 0.6rem' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { background: '#3b5bdb' },
    '.cm-tooltip.cm-completionInfo': { padding: '0.4rem 0.7rem' },
  },
  { dark: true },
);

export const theme = [layout, syntaxHighlighting(colours)];
