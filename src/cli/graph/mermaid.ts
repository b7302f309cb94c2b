// Writes a chart in Mermaid's language.
import { printable } from '../output.js';
import type { Box, Chart, Item } from './chart.js';

/** A hexagon, since a diamond grows as tall as its text is long. */
const SHAPES: Record<Box['kind'], [open: string, close: string]> = {
  terminal: ['([', '])'],
  step: ['[', ']'],
  condition: ['{{', '}}'],
  deadEnd: ['[[', ']]'],
};

const NAMED: Record<string, string> = { '"': 'quot', '&': 'amp', '<': 'lt', '>': 'gt' };

/** What means something in quotes: to Mermaid, or to the Markdown and the HTML that it makes. */
const SIGNS = /["&<>#;:%$@`*_~|\\[\]{}°¶]|^[-+=]|(?<=^\d+)[.)]|(?<=www)\.|(?<=direction)\s/gi;

const escapeLine = (line: string): string =>
  printable(line.trim().replaceAll('\t', ' ')).replace(
    SIGNS,
    (sign) => `#${NAMED[sign] ?? sign.charCodeAt(0)};`,
  );

const quote = (text: string): string =>
  `"${text.trim().split('\n').map(escapeLine).join('<br>') || ' '}"`;

function writeItem(item: Item): string[] {
  if (item.kind === 'frame') {
    const inside = item.items.flatMap(writeItem).map((line) => `  ${line}`);
    return [`subgraph ${item.id}[" "]`, ...inside, 'end'];
  }
  const [open, close] = SHAPES[item.kind];
  return [`${item.id}${open}${quote(item.text)}${close}`];
}

function writeArrow({ from, to, label }: Chart['arrows'][number]): string {
  const arrow = label === 'Skip' ? '-.->' : '-->';
  return `${from.id} ${arrow}${label ? `|${label}|` : ''} ${to.id}`;
}

export function writeMermaid({ items, arrows }: Chart): string {
  const lines = [...items.flatMap(writeItem), ...arrows.map(writeArrow)];
  return ['flowchart TD', ...lines.map((line) => `  ${line}`)].join('\n');
}
