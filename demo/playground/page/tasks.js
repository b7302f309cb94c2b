// Has the worker do one task at a time, and replaces it if a task doesn't end.

const TIME_LIMIT = 5000;
const TOO_SLOW = 'It was stopped after 5 seconds. Look for a slow pattern in the source.';
const NOT_LOADED = 'Part of the playground did not load. Check your connection, and try again.';

let worker;
let queue = Promise.resolve();

const nextMessage = () =>
  new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => reject(new Error(NOT_LOADED));
  });

async function replyTo(message) {
  let timer;
  try {
    if (!worker) {
      worker = new Worker('worker.js');
      // It says when it has loaded, so that a slow network is not taken for a slow task.
      await nextMessage();
    }
    worker.postMessage(message);
    const limit = new Promise(
      (_, reject) => (timer = setTimeout(reject, TIME_LIMIT, new Error(TOO_SLOW))),
    );
    return await Promise.race([nextMessage(), limit]);
  } catch (error) {
    worker?.terminate();
    worker = undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Resolves to `{ result }`, or to `{ fault }` with a message for the user. */
export function runTask(task, ...given) {
  queue = queue.then(() => replyTo({ task, given })).catch(({ message }) => ({ fault: message }));
  return queue;
}

/** Wraps async `work` so that of the calls made while it is busy, only the last is carried out. */
export function latestOnly(work) {
  let waiting;
  let isBusy = false;
  return async (...given) => {
    waiting = given;
    if (isBusy) return;
    isBusy = true;
    while (waiting) {
      const next = waiting;
      waiting = undefined;
      await work(...next).catch(reportError);
    }
    isBusy = false;
  };
}
