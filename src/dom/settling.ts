import { isOnPath, type Answer, type Cause, type Change } from './answer.js';
import { answersIn, type Bindings } from './bindings.js';
import { setExcluded } from './exclusion.js';
import { offersChanged, type Member } from './member.js';
import type { Sheet } from './sheet.js';

export interface Settled {
  changes: Change[];
  /** Whether any region has joined or left the path. */
  rerouted: boolean;
}

function applyPath(flipped: Member[], excludes: boolean): void {
  // Once for each choice, however many of its options one answer has changed.
  const choices = flipped.map(({ field, element }) => field?.element !== element && field?.host);
  for (const choice of new Set(choices)) if (choice) choice[offersChanged]?.();
  for (const top of flipped) {
    top.reveal();
    top.forEach((region) => {
      region.off = !isOnPath(region);
      // A disabled field may be wrapping controls of the author's.
      for (const { control, field } of region.seats)
        setExcluded(control, excludes && (region.off || !!field.host?.disabled));
    });
  }
}

/**
 * Looks at `answers` and follows each change through the conditions, until nothing more changes.
 * `suspect` is taken for the cause where none is known.
 */
export function settle(
  sheet: Sheet,
  bindings: Bindings,
  answers: Answer[],
  suspect: Cause,
): Settled {
  const settled: Settled = { changes: [], rerouted: false };
  let due = answers;
  do {
    for (const answer of due) {
      const cause = answer.refresh(suspect);
      if (!cause) continue;
      settled.changes.push({ holder: answer.holder, answer, cause });
      bindings.invalidate(answer);
    }
    bindings.settle();
    const flipped = [...bindings.flipped];
    if (!flipped.length) break;
    bindings.flipped.clear();
    settled.rerouted = true;
    sheet.quietly(() => applyPath(flipped, !sheet.awaitsRestore));
    due = [...new Set(flipped.flatMap((region) => [...answersIn(region)]))];
    for (const answer of due) answer.keepRadioOnPath();
  } while (due.length);
  return settled;
}

/** Brings the errors that are shown up to date with what has changed. */
export function rejudge(sheet: Sheet, changes: Change[]): void {
  for (const { answer, cause } of changes) {
    // When rows are renumbered, a name gets a new value though no field has been edited.
    if (cause === 'path' || !answer || answer.isReseated) continue;
    for (const field of new Set(answer.seats.map((seat) => seat.field))) {
      // The page's value and the error for it may come in either order.
      if (cause !== 'default' || !field.errorOf('server')) field.noteEdit();
    }
  }
  // Another answer may have mended a shown error, or taken its field off the path.
  for (const field of sheet.faulty) {
    if (!field.isAsked || !sheet.holds(field)) {
      field.clear();
      sheet.faulty.delete(field);
    } else if (field.errorOf('rule')) field.judge();
  }
}
