import { ancestorsOf } from '../../dom/page/traversal.js';

/** How near to an edge, in pixels, the pointer starts the scrolling. */
const ZONE = 64;
/** In pixels a millisecond, at the edge itself. */
const TOP_SPEED = 0.8;
/** In milliseconds. A frame that comes later than this makes no leap. */
const LONGEST_FRAME = 50;

const scrolls = (element: Element): boolean =>
  element === document.scrollingElement ||
  (element.scrollHeight > element.clientHeight &&
    /auto|scroll/.test(getComputedStyle(element).overflowY));

/** The part of it that is on the screen. */
function edgesOf(box: Element): [top: number, bottom: number] {
  if (box === document.scrollingElement) return [0, innerHeight];
  const { top, bottom } = box.getBoundingClientRect();
  return [Math.max(top, 0), Math.min(bottom, innerHeight)];
}

/** Brings more of `list` into view, in the nearest box around it whose edge the pointer is near. */
export function scrollNearEdges(list: Element, pointerY: number, elapsed: number): void {
  const listed = list.getBoundingClientRect();
  const reach = TOP_SPEED * Math.min(elapsed, LONGEST_FRAME);
  for (const box of ancestorsOf(list).filter(scrolls)) {
    const [top, bottom] = edgesOf(box);
    const zone = Math.min(ZONE, (bottom - top) / 4);
    const pace = (depth: number): number => Math.ceil(reach * Math.min(depth / zone, 1));
    const before = box.scrollTop;
    let distance = 0;
    // It stops once the list's end is clear of the edge, where a sticky header may be.
    if (Math.max(pointerY, listed.top) < top + zone) distance = -pace(top + zone - pointerY);
    else if (Math.min(pointerY, listed.bottom) > bottom - zone)
      distance = pace(pointerY - bottom + zone);
    // Bootstrap asks for smooth scrolling, which each frame would start anew.
    if (distance) box.scrollBy({ top: distance, behavior: 'instant' });
    if (box.scrollTop !== before) return;
  }
}
