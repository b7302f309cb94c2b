import { isUsableDelay } from './limits.js';

/** Runs `work` with a signal that also aborts after `timeout` ms, and leaves no timer behind. */
export async function withTimeout<Result>(
  timeout: number,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const clock = new AbortController();
  const expire = (): void =>
    clock.abort(new DOMException(`No verdict within the timeout of ${timeout} ms`, 'TimeoutError'));
  const timer = isUsableDelay(timeout) ? setTimeout(expire, timeout) : undefined;
  try {
    return await work(AbortSignal.any([signal, clock.signal]));
  } finally {
    clearTimeout(timer);
  }
}
