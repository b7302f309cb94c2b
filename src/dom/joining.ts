import { listen } from './events.js';
import type { Member } from './member.js';
import { Sheet } from './sheet.js';
import { rememberRoots } from './tree.js';

/** Internal. It bubbles to the nearest element that has a sheet, or else to the document. */
const JOIN = 'wf-join';
/** Internal. Tells a `<wf-output for>` that a workflow has come. */
export const ARRIVAL = 'wf-arrival';

const ownSheets = new WeakMap<Member, Sheet>();

function ownSheet(region: Member): Sheet {
  const sheet = ownSheets.get(region) ?? new Sheet(region);
  ownSheets.set(region, sheet);
  return sheet;
}

/** Lets an element be used before it is in a document. */
export const sheetOf = (region: Member): Sheet => (region.sheet ??= ownSheet(region));

/** Announces a connected element. With no element of ours around it, it starts a sheet itself. */
export function join(region: Member): void {
  const { element } = region;
  region.sheet = undefined;
  rememberRoots(element);
  element.dispatchEvent(new CustomEvent(JOIN, { bubbles: true, composed: true, detail: region }));
  if (element.id && element.localName === 'wf-workflow') element.dispatchEvent(new Event(ARRIVAL));
  if (region.sheet) return;

  const sheet = sheetOf(region);
  const welcome = (event: CustomEvent<Member>): void => {
    event.stopPropagation();
    event.detail.sheet = sheet;
    sheet.invalidate();
  };
  listen(element, JOIN, welcome, sheet.start());
}

export function leave(region: Member): void {
  ownSheets.get(region)?.stop();
  region.sheet?.invalidate();
  for (const guest of region.guests ?? []) guest.sheet?.invalidate();
  region.sheet = ownSheets.get(region);
}
