// Lays nodes out as text. All escaping is done here, so nothing from a definition can become markup.
import { isElement, type Comment, type Element, type Node } from './nodes.js';

const WIDTH = 100;
const VOID = new Set(['br', 'col', 'hr', 'img', 'input', 'wbr']);
const INLINE = new Set(
  'a abbr b bdi br cite code del em i img ins kbd mark q s small span strong sub sup time u wbr wf-output'.split(
    ' ',
  ),
);

const reference = (sign: string): string => `&#${sign.codePointAt(0)};`;

/** The HTML may become a server's template, which would run `{{ }}`, `{% %}`, `${ }` and `<? ?>`. */
const defuse = (text: string): string =>
  text.replace(/\{(?=[{%#!])|\$(?=\{)|<(?=[%?/!a-z])|[\u202a-\u202e\u2066-\u2069]/gi, reference);

const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '');

const escapeAmpersands = (text: string): string =>
  withoutControls(text).replace(/&(?!\s)/g, '&amp;');

const escapeText = (text: string): string =>
  defuse(escapeAmpersands(text).replace(/</g, '&lt;').replace(/>/g, '&gt;')).replace(
    /\u00a0/g,
    '&nbsp;',
  );

function writeAttribute(name: string, value: string): string {
  const text = defuse(escapeAmpersands(value)).replace(/\n/g, reference);
  const isJson = text.includes('"') && !text.includes("'");
  return isJson ? `${name}='${text}'` : `${name}="${text.replace(/"/g, '&quot;')}"`;
}

const attributesOf = ({ attributes }: Element): string[] =>
  Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? name : writeAttribute(name, String(value));
  });

/** A comment has no escapes, so what would end it or start a tag is spaced out. */
function writeComment({ comment, turnsOff }: Comment): string {
  const safe = withoutControls(comment)
    .replace(/\s+/g, ' ')
    .replace(/-(?=-)|<(?=\S)|\{(?=[{%#!])|\$(?=\{)/g, '$& ');
  return turnsOff ? `<!-- wf-check-disable-next ${turnsOff} -- ${safe} -->` : `<!-- ${safe} -->`;
}

function wrap(text: string, indent: string): string[] {
  const lines: string[] = [];
  // A tag stays whole, since a line break in an attribute would be part of its value.
  for (const word of text.match(/(?:<[a-z](?:"[^"]*"|'[^']*'|[^>])*>|[^ ])+/g) ?? []) {
    const last = lines.at(-1);
    if (last && last.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

const isInline = (node: Node): boolean =>
  typeof node === 'string' ||
  (isElement(node) &&
    INLINE.has(node.tag) &&
    !node.attributes.name &&
    node.children.every(isInline));

const startTag = (node: Element): string => `<${[node.tag, ...attributesOf(node)].join(' ')}>`;
const endTag = ({ tag }: Element): string => (VOID.has(tag) ? '' : `</${tag}>`);

function inLine(node: Node, keepsSpaces = false): string {
  if (typeof node === 'string')
    return escapeText(keepsSpaces ? node : node.replace(/[ \t\n]+/g, ' '));
  if (!isElement(node)) return writeComment(node);
  const content = node.children.map((child) => inLine(child, keepsSpaces));
  return startTag(node) + content.join('') + endTag(node);
}

/** Is told the line, counted from 1, on which each element that has lines of its own starts. */
export type Placed = (node: Element, line: number) => void;

class Writer {
  readonly lines: string[] = [];
  readonly #placed: Placed | undefined;

  constructor(placed?: Placed) {
    this.#placed = placed;
  }

  nodes(nodes: Node[], indent: string): void {
    let run = '';
    const endRun = (): void => {
      for (const line of wrap(run, indent)) this.lines.push(line);
      run = '';
    };
    for (const node of nodes) {
      if (isInline(node)) run += inLine(node);
      else {
        endRun();
        if (isElement(node)) this.#element(node, indent);
        else this.lines.push(...wrap(inLine(node), indent));
      }
    }
    endRun();
  }

  #element(node: Element, indent: string): void {
    this.#placed?.(node, this.lines.length + 1);
    if (node.tag === 'pre')
      return void this.lines.push(...(indent + inLine(node, true)).split('\n'));
    const whole = node.children.every(isInline) && indent + inLine(node);
    if (whole && whole.length <= WIDTH) return void this.lines.push(whole);

    const start = indent + startTag(node);
    const end = node.children.length ? '' : endTag(node);
    if ((start + end).length <= WIDTH) this.lines.push(start + end);
    else {
      const attributes = attributesOf(node).map((text) => `${indent}  ${text}`);
      this.lines.push(`${indent}<${node.tag}`, ...attributes, `${indent}>${end}`);
    }
    if (!node.children.length) return;
    this.nodes(node.children, `${indent}  `);
    this.lines.push(indent + endTag(node));
    if (node.tag === 'wf-step') this.lines.push('');
  }
}

export function writeHtml(nodes: Node[], placed?: Placed): string {
  const writer = new Writer(placed);
  writer.nodes(nodes, '');
  return `${writer.lines.join('\n').replace(/\n(?=\n *<\/wf-workflow>)/, '')}\n`;
}
