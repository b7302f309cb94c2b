// Sorts a tag's attributes into those that are certain and those that a template decides.
import type { Span } from '../finding.js';
import { HOLE, type Part } from '../templates/part.js';
import { Attribute } from './attribute.js';
import { boundBy, setsAny } from './bindings.js';
import type { Tag } from './tag.js';

export interface AttributeSource {
  text: string;
  /** The template's parts in the start tag. */
  parts: Part[];
  spanOf(name: string): Span | undefined;
  /** The attribute that a name stands for where a framework sets properties. */
  attributeFor(property: string): string;
  isCompiled: boolean;
}

const SWITCHES = /\b(checked|selected|disabled|required|readonly|autofocus)\b|^@(class|style)\b/g;

/** The attributes that a part between attributes writes, if that can be told. */
function writtenBy({ code }: Part): string[] | undefined {
  const [, shorthand] = /^\{\s*(\w+)\s*\}$/.exec(code) ?? [];
  if (shorthand) return [shorthand.toLowerCase()];
  const switches = Array.from(code.matchAll(SWITCHES), ([, first, second]) => first ?? second);
  return switches.length && !/attr|\.\.\.|\w=["'\\]/i.test(code) ? switches : undefined;
}

export function readAttributes(tag: Tag, source: AttributeSource): void {
  const between = source.parts.filter(({ context }) => context === 'tag');
  const blocks = between.filter(({ opens, closes }) => opens || closes);
  const isInBlock = ({ start }: Span): boolean =>
    blocks.length > 0 && start > blocks[0].start && start < blocks.at(-1)!.end;

  for (const part of between.filter(({ gives }) => gives)) {
    const names = writtenBy(part);
    if (!names) tag.hasUnseenAttributes = true;
    for (const name of names ?? []) tag.decided.add(source.attributeFor(name));
  }
  for (const { name: written, value } of tag.element.attrs) {
    const span = source.spanOf(written);
    const bound = boundBy(written);
    const name = source.isCompiled ? source.attributeFor(written) : written;
    if (setsAny(written)) tag.hasUnseenAttributes = true;
    else if (bound) tag.decided.add(source.attributeFor(bound));
    else if (!span || (written + value).includes(HOLE) || isInBlock(span))
      tag.decided.add(name.replaceAll(HOLE, ''));
    else tag.attributes.set(name, new Attribute(written, value, span, source.text));
  }
  // A binding wins over the plain attribute beside it.
  for (const name of tag.decided) tag.attributes.delete(name);
}
