// A browser tells a screen reader of a frame's changes together, and of the focus first. Orca then
// reads a new error twice, or loses the focus along with a button that has gone. So after a key
// press, the second of two such changes waits for the first to be drawn.

let isPressedByKey = false;
let waiting: (() => unknown) | undefined;

function finish(): void {
  const work = waiting;
  waiting = undefined;
  work?.();
}

/** Hears each key and click. What is waiting happens first, so that no typing goes astray. */
export function notePress({ key }: KeyboardEvent): void {
  finish();
  isPressedByKey = key === 'Enter' || key === ' ';
}

export function inNextTurn(work: () => unknown): void {
  finish();
  waiting = work;
  if (isPressedByKey) requestAnimationFrame(() => requestAnimationFrame(finish));
  else finish();
}
