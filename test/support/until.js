/** Resolves to the first truthy result of `check`. `wanted` (text, or a function) words the failure. */
export async function until(check, wanted = String(check), timeout = 8000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    // The last look begins after the deadline, as one that has hung says nothing of the present.
    const isLast = performance.now() > deadline;
    const result = await check();
    if (result) return result;
    if (isLast) {
      throw new Error(
        `Gave up waiting for ${typeof wanted === 'string' ? wanted : await wanted()}`,
      );
    }
    await pause();
  }
}

// Kept from load time, so that a test with a fake clock can still wait.
const { setTimeout } = globalThis;
const pause = () => new Promise((resolve) => setTimeout(resolve, 10));
