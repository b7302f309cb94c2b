// What is only shown: HTML, images and text.
import type { Item } from '../definition/items.js';
import type { Part } from '../definition/part.js';
import { splitPiped } from '../expressions/piped-text.js';
import { scopeFor } from '../expressions/translate.js';
import { element, type Node } from '../html/nodes.js';
import { sanitise } from '../html/sanitise.js';
import { safeUrl } from '../html/urls.js';

function piped(text: string, item: Item, property: string, part: Part): Node[] {
  return splitPiped(text, scopeFor(item, part, property)).map((piece) =>
    typeof piece === 'string' ? piece : element('wf-output', { expression: piece.code }),
  );
}

/** An element around a property's text, or nothing if it has none. */
export function textIn(tag: string, item: Item, property: string): Node[] {
  const text = item.part.template(property);
  return text ? [element(tag, {}, piped(text, item, property, item.part))] : [];
}

export function htmlIn(item: Item, property: string, part = item.part): Node[] {
  const dropped = new Set<string>();
  const nodes = sanitise(part.template(property), {
    text: (text) => piped(text, item, property, part),
    dropped: (name) => dropped.add(name),
  });
  if (dropped.size) part.report(property, `Left out of its HTML: ${[...dropped].join(', ')}.`);
  return nodes;
}

export function imageIn(part: Part, alt: string): Node[] {
  const link = part.template('imageLink');
  const isFilm = /youtu\.?be|\.(mp4|mov|wmv|flv|avi|mkv|webm)$/i.test(link);
  const src = /\{.+\}/.test(link) || isFilm ? undefined : safeUrl(link, 'image');
  if (link && !src)
    part.report('imageLink', 'It is no fixed address of a picture, and is left out.');
  return src ? [element('img', { src, alt, style: 'max-width: 100%' })] : [];
}
