import { setAttributes } from './nodes.js';

const createSvg = (tag: string, attributes: Record<string, string>): SVGElement =>
  setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);

export function icon(path: string): SVGElement {
  const svg = createSvg('svg', { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' });
  svg.append(createSvg('path', { d: path }));
  return svg;
}

export const tickIcon = (): SVGElement => icon('M3.5 8.5l3 3 6-7');
export const alertIcon = (): SVGElement =>
  icon('M8 4.8v3.4M8 11.2v.01M8 1a7 7 0 100 14A7 7 0 008 1');
