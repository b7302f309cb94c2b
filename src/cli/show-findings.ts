// Findings as text: each with its line, and the fault marked under that.
import type { Finding } from './check/finding.js';
import { printable } from './output.js';

/** How much of a long line shows before the fault, and from there on. */
const BEFORE = 50;
const AFTER = 70;

const STYLES = { error: '31', warning: '33', bold: '1', dim: '2' };

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|\ufe0f/u;
const UNSEEN = /^[\p{Cf}\p{Mn}\p{Me}]+$/u;

const letters = new Intl.Segmenter();

/** The cells that text takes in a terminal. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of letters.segment(text))
    if (!UNSEEN.test(segment)) width += WIDE.test(segment) ? 2 : 1;
  return width;
}

/** A cut may leave half a character at either end. */
const shown = (text: string): string =>
  printable(text.replaceAll('\t', '  ')).replace(/\p{Cs}/gu, '');

export function showFinding(finding: Finding, lineText: string, hasColour: boolean): string {
  const { file, line, column, rule, severity, message, length } = finding;
  const paint = (style: keyof typeof STYLES, text: string): string =>
    hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;

  const start = column - 1;
  const from = start > BEFORE * 2 ? start - BEFORE : 0;
  const to = Math.max(start + AFTER, BEFORE + AFTER);
  const before = (from ? '…' : '') + shown(lineText.slice(from, start));
  const fault = shown(lineText.slice(start, Math.min(start + length, to)));
  const after = shown(lineText.slice(start + length, to)) + (lineText.length > to ? '…' : '');
  const mark = ' '.repeat(widthOf(before)) + paint(severity, '^'.repeat(widthOf(fault) || 1));

  const place = paint('bold', `${printable(file)}:${line}:${column}:`);
  const words = printable(message.replace(/[\t\n]+ */g, ' '));
  return [
    `${place} ${paint(severity, severity)}: ${words} ${paint('dim', `[${rule}]`)}`,
    `${paint('dim', `  ${line} |`)} ${before}${fault}${after}`,
    `${paint('dim', `  ${' '.repeat(`${line}`.length)} |`)} ${mark}`,
  ].join('\n');
}
