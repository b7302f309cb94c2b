// Neither WebKit's driver nor Firefox's answers for a script whose page is left before its reply is
// out, though both answer what is sent later. So the page is asked whether it still has the script.

/** In milliseconds, and doubled each time. It only spaces the questions: the page's answer decides. */
const FIRST_PAUSE = 250;

let count = 0;

/** Runs in the page. One that comes back from the back-forward cache has lost its scripts too. */
function begin(id) {
  const key = Symbol.for('begun');
  if (!window[key]) addEventListener('pagehide', () => window[key].clear(), true);
  (window[key] ??= new Set()).add(id);
}

/**
 * Gives what `run(expression)` does, or rejects once the page has been left. A script that hangs in
 * a page that stays is left to hang. `ask(expression)` may hang too, or give nothing.
 */
export async function runUnlessLeft(expression, run, ask = run) {
  const id = ++count;
  let timer;
  const left = new Promise((_, reject) => {
    const watch = (pause) => {
      timer = setTimeout(async () => {
        watch(pause * 2);
        const isGone = await ask(`!window[Symbol.for('begun')]?.has(${id})`).catch(() => false);
        if (isGone) reject(new Error('The page has been unloaded.'));
      }, pause);
    };
    watch(FIRST_PAUSE);
  });
  try {
    return await Promise.race([run(`((${begin})(${id}), ${expression})`), left]);
  } finally {
    clearTimeout(timer);
  }
}
