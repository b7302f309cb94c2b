/** For the whole page. A browser has six connections to a host, and the page needs some too. */
const AT_ONCE = 3;

let running = 0;
const queue: (() => void)[] = [];

/** Runs `work` once there is room for it, in the order of asking. */
export async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running < AT_ONCE) running++;
  else await new Promise<void>((start) => queue.push(start));
  try {
    return await work();
  } finally {
    const next = queue.shift();
    if (next) next();
    else running--;
  }
}
