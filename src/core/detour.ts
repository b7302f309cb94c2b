// A summary's Change link. Apart from the navigator, so that only a page with a summary fetches it.
import type { Navigator } from './navigator.js';

/** Opens `target` for a correction, after which Next returns to the step that is open now. */
export function takeDetour<Step>(navigator: Navigator<Step, unknown>, target: Step): boolean {
  const home = navigator.current!;
  // These need no second visit.
  const known = new Set(navigator.form.path());
  const nextOf = (ahead: readonly Step[]): Step | undefined =>
    ahead.includes(home) ? ahead.find((step) => step === home || !known.has(step)) : undefined;
  if (!navigator.open(target, 'jump')) return false;
  if (target !== home) navigator.detour = { home, nextOf };
  return true;
}
