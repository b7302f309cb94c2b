// Writes a type as Prettier would, with single quotes and lines of 100.
import { escaped } from '../output.js';
import { union, word, type Literal, type Member, type Type, type Variant } from './type.js';

const WIDTH = 100;
const INDENT = '  ';

/** It takes the quote that needs fewer escapes. */
function quote(text: string): string {
  const mark = text.split("'").length > text.split('"').length ? '"' : "'";
  const inside = text
    .replaceAll('\\', '\\\\')
    .replaceAll(mark, `\\${mark}`)
    .replaceAll('\n', '\\n')
    .replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/gu, escaped);
  return mark + inside + mark;
}

const writeLiteral = (value: Literal): string =>
  typeof value === 'string' ? quote(value) : `${value}`;

/** Only Latin letters, as versions of TypeScript differ in which others they know. */
const PLAIN_NAME = /^(?!\d)[\w$À-ÖØ-öø-ɏ]+$/;

const writeName = (name: string): string => (PLAIN_NAME.test(name) ? name : quote(name));

/** Where an answer such as `constructor` is absent, the object inherits something of that name. */
function typeOfMember({ name, type, isOptional }: Member): Type {
  const isInherited = isOptional && name in {} && !name.startsWith('__');
  return isInherited ? union(type, word(`Object[${quote(name)}]`)) : type;
}

function writeObject(members: Member[], isOpen: boolean, indent: string): string {
  if (!members.length) return `Record<string, ${isOpen ? 'unknown' : 'never'}>`;
  const inner = indent + INDENT;
  const lines = members.map((member) => {
    const start = `${inner}${writeName(member.name)}${member.isOptional ? '?' : ''}:`;
    return writeAfter(start, typeOfMember(member), inner);
  });
  if (isOpen) lines.push(`${inner}[name: string]: unknown;`);
  return ['{', ...lines, `${indent}}`].join('\n');
}

/** `room` is what is left of the line. */
function writeList(item: Type, indent: string, room: number): string {
  if (item.length < 2) return `${writeInline(item, indent, room - 2)}[]`;
  const inline = `(${writeInline(item, indent, Infinity)})[]`;
  if (inline.length <= room && !inline.includes('\n')) return inline;
  return `(\n${writeBroken(item, indent + INDENT)}\n${indent})[]`;
}

function writeVariant(variant: Variant, indent: string, room: number): string {
  switch (variant.kind) {
    case 'word':
      return variant.word;
    case 'literal':
      return writeLiteral(variant.value);
    case 'list':
      return writeList(variant.item, indent, room);
    case 'object':
      return writeObject(variant.members, variant.isOpen, indent);
  }
}

const writeInline = (type: Type, indent: string, room: number): string =>
  type.map((variant) => writeVariant(variant, indent, room)).join(' | ') || 'never';

const writeBroken = (type: Type, indent: string): string =>
  type
    .map((it) => `${indent}| ${writeVariant(it, indent + INDENT, WIDTH - indent.length - 3)}`)
    .join('\n');

/** `start` is its line up to the colon or the equals sign. */
export function writeAfter(start: string, type: Type, indent = ''): string {
  const room = WIDTH - start.length - ' ;'.length;
  const inline = writeInline(type, indent, room);
  const fits = inline.length <= room && !inline.includes('\n');
  if (fits || type.length < 2) return `${start} ${inline};`;
  return `${start}\n${writeBroken(type, indent + INDENT)};`;
}
