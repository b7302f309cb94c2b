// Dropping and pasting.
import { hasFocus } from '../../dom/focus/focus.js';
import { listen, originOf } from '../../dom/page/events.js';

/** @sealed */
export interface Receiver {
  canReceive(): boolean;
  receive(files: File[], folders: string[]): void;
  /** Files have been dragged over the field, or away from it. */
  showDrag(isOver: boolean): void;
}

const hasFiles = (transfer: DataTransfer | null): transfer is DataTransfer =>
  !!transfer?.types.includes('Files');

/** A folder passes for a file, which then can't be read. */
function handOver(transfer: DataTransfer, receiver: Receiver): void {
  const files: File[] = [];
  const folders: string[] = [];
  for (const item of transfer.items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) folders.push(entry.name);
    else if (file) files.push(file);
  }
  receiver.receive(files, folders);
}

/** The browser would open a file that misses the field in place of the page, and the answers would go. */
function stayOnPage(event: DragEvent): void {
  const takesFiles = originOf(event).matches?.(
    'input[type=file]:enabled,[contenteditable] *,[contenteditable]',
  );
  if (hasFiles(event.dataTransfer) && !takesFiles) event.preventDefault();
}

export function followGestures(host: HTMLElement, receiver: Receiver, signal: AbortSignal): void {
  function drag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!hasFiles(dataTransfer)) return;
    event.preventDefault();
    const isOpen = receiver.canReceive();
    dataTransfer.dropEffect = isOpen ? 'copy' : 'none';
    receiver.showDrag(isOpen && type !== 'drop' && type !== 'dragleave');
    if (isOpen && type === 'drop') handOver(dataTransfer, receiver);
  }

  // Browsers don't agree on where a paste goes while the focus is in no text box.
  function paste(event: ClipboardEvent): void {
    const { clipboardData } = event;
    if (!hasFocus(host) || !clipboardData?.files.length || !receiver.canReceive()) return;
    event.preventDefault();
    handOver(clipboardData, receiver);
  }

  listen(host, 'dragenter dragover dragleave drop', drag, signal);
  // A function for each field, as the window would keep a shared one only for the first.
  listen(window, 'dragover drop', (event: DragEvent) => stayOnPage(event), signal);
  listen(window, 'paste', paste, signal);
}
