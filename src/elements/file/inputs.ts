import { createOwn, ownChildren, passOn, setAttribute } from '../../dom/controls/added-nodes.js';
import { setDisabled } from '../../dom/controls/disabling.js';
import { adapt } from '../../dom/controls/page-control.js';
import { setAttributes } from '../../dom/drawing/nodes.js';
import type { Attachments } from './attachments.js';
import { entryFor, isSameList, toKept, type Entry } from './entries.js';

/** On the holder of an id: all that is known of its file, for a clone such as Turbo's cache. */
const KEPT = 'data-wf-file';

/** The value that a clone has brought along, if `host` is one. */
export function clonedValue(host: HTMLElement, hasIds: boolean): unknown[] | undefined {
  const children = ownChildren(host);
  const picker = children.find((child) => child instanceof HTMLInputElement);
  if (!picker || !hasIds) return picker && [...picker.files!];
  return children.flatMap((child) => JSON.parse(child.getAttribute(KEPT) ?? '[]') as unknown);
}

/** With `upload` the picker posts nothing, but a screen reader still says what is in it. */
const standInFor = (entry: Entry): File => (entry.standIn ??= new File([], entry.name));

/** An id's input is in a `<span>`, since `features/morphing/` takes a removed input for a morph. */
function createHolder(): HTMLElement {
  const holder = createOwn('span');
  const input = holder.appendChild(setAttributes(createOwn('input'), { type: 'hidden' }));
  // Tells the form that its text is not all that has been entered.
  adapt(input).extra = () => holder.getAttribute(KEPT) ?? undefined;
  return holder;
}

/** The field's controls: a file input, which has the name unless hidden inputs post ids instead. */
export class Inputs {
  readonly picker = setAttributes(createOwn('input'), { type: 'file', slot: 'wf-picker' });

  readonly #field: Attachments;
  #holders: HTMLElement[] = [];
  /** What the picker was last given. */
  #held: File[] = [];
  /** Its dialog is open, so that other files in it are the user's pick, and no script's. */
  #isPicking = false;

  constructor(field: Attachments, onPick: (files: File[]) => void) {
    this.#field = field;
    this.picker.addEventListener('click', () => {
      this.absorb();
      this.#isPicking = true;
    });
    // The field fires its own events, once it has judged the pick. A `<dialog>` around it would
    // take a `cancel` for its own.
    const hear = (event: Event): void => {
      event.stopPropagation();
      this.#isPicking = false;
      const picked = [...this.picker.files!].filter((file) => !this.#held.includes(file));
      // A pick has replaced the earlier files, and in Chromium, Cancel has dropped them.
      this.#hold(this.#held);
      if (picked.length) onPick(picked);
    };
    for (const type of ['input', 'change', 'cancel']) this.picker.addEventListener(type, hear);
  }

  get nodes(): HTMLElement[] {
    return [this.picker, ...this.#holders];
  }

  /** Lists the files that a script or the browser has put in the picker without an event. */
  absorb(): void {
    const { name, files } = this.picker;
    if (!name || this.#isPicking || this.#holds(this.#held)) return;
    this.#held = [...files!];
    this.#field.keep(this.#held.map(entryFor));
  }

  /** Brings the attributes and the files up to date. The caller puts `nodes` in the page. */
  update(accept: string, capture: string | null): void {
    const { entries, data } = this.#field;
    const { name, upload, multiple, required, disabled } = data;
    const { picker } = this;
    setAttributes(picker, { name: (!upload && name) || null, multiple });
    // The empty title keeps the browser from showing its own "No file chosen".
    const settings = { accept: accept || null, capture, required, title: '' };
    for (const setting of Object.entries(settings)) passOn(picker, ...setting);
    setDisabled(picker, !!disabled);

    const fileOf = (entry: Entry): File | [] => (upload ? standInFor(entry) : entry.file) ?? [];
    const hasUnheardPick = this.#isPicking && !this.#holds(this.#held);
    if (!hasUnheardPick) this.#hold(entries.slice(multiple ? 0 : -1).flatMap(fileOf));

    const uploaded: (Entry | undefined)[] = upload ? entries.filter(({ id }) => id) : [];
    // A blank is posted, as for a text box, so that a server can tell that its file has been removed.
    if (upload && !multiple) uploaded.length = 1;
    this.#holders = Array.from(uploaded, (entry, index) => {
      const holder = this.#holders[index] ?? createHolder();
      const input = holder.firstElementChild as HTMLInputElement;
      setAttribute(holder, KEPT, entry && JSON.stringify(toKept(entry)));
      setAttributes(input, { name: name || null, value: entry?.id ?? '' });
      setDisabled(input, !!disabled);
      return holder;
    });
  }

  #holds(files: File[]): boolean {
    return isSameList([...this.picker.files!], files);
  }

  #hold(files: File[]): void {
    this.#held = files;
    if (this.#holds(files)) return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    this.picker.files = transfer.files;
  }
}
