// Keeps what the user has written in the browser: this tab's source, and a list of earlier work.

const PREFIX = 'wf-playground:';
/** Each work has a key of its own, so that two tabs never write over each other's. */
const WORK = `${PREFIX}work:`;
const MOST_KEPT = 30;

/** Storage may be blocked or full, and what is in it may be damaged. */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const recall = (name) => attempt(() => JSON.parse(sessionStorage.getItem(PREFIX + name)));

/** For this tab alone. Gives whether it was stored. */
export const remember = (name, value) =>
  !!attempt(() => !sessionStorage.setItem(PREFIX + name, JSON.stringify(value)));

/** As `{ id, saved, source }`, the newest first. */
export function earlierWork() {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  return keys
    .filter((key) => key.startsWith(WORK))
    .map((key) => attempt(() => JSON.parse(localStorage.getItem(key))))
    .filter((work) => typeof work?.source === 'string')
    .sort((a, b) => b.saved - a.saved);
}

export const deleteWork = (id) => attempt(() => localStorage.removeItem(WORK + id));

const newId = () => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

/** The work that this tab is on, as it last saw it. */
let current = {};

/** From now on, edits are to this earlier work, or else to a new one. */
export function turnTo(source) {
  current = { source, id: earlierWork().find((work) => work.source === source)?.id };
  remember('source', source);
}

/** Gives whether it is safe from a closed tab. */
export function save(source) {
  remember('source', source);
  if (!source.trim()) return true;
  const stored = attempt(() => JSON.parse(localStorage.getItem(WORK + current.id)));
  // If another tab has edited it meanwhile, each goes on with a copy of its own.
  const isOurs = stored?.source === current.source;
  const work = { id: isOurs ? current.id : newId(), saved: Date.now(), source };
  if (!attempt(() => !localStorage.setItem(WORK + work.id, JSON.stringify(work)))) return false;
  current = work;
  if (!isOurs) for (const { id } of earlierWork().slice(MOST_KEPT)) deleteWork(id);
  return true;
}
