import { readReply, readResponse } from './replies.js';
import { readErrors, type Complaint } from './server-errors.js';
import { isObject, isText, own } from './values.js';

/** Starts a check. What it returns, throws or resolves to is its verdict. */
export type Check = () => unknown;
export type FaultHandler = (fault: unknown) => void;

const REFUSED: Complaint = { wording: 'refused' };

/** Bugs and network failures, whose messages are written for programmers. */
const isFault = (error: unknown): boolean =>
  [TypeError, ReferenceError, SyntaxError, RangeError, URIError, EvalError, DOMException].some(
    (kind) => error instanceof kind,
  );

async function readResult(result: unknown): Promise<Complaint[]> {
  if (result instanceof Response) return result.ok ? [] : readResponse(result);
  if (isText(result)) return result ? [{ message: result }] : [];
  return result === false ? [REFUSED] : readErrors({ errors: own(result, 'errors') });
}

async function readRejection(reason: unknown): Promise<Complaint[]> {
  if (isFault(reason)) throw reason;
  if (reason instanceof Response) return readResponse(reason);
  const { errors, issues, message } = isObject(reason) ? reason : ({} as Record<string, unknown>);
  // An `Error` hides its message from a reader of plain data.
  const found = readReply(reason instanceof Error ? { errors: errors ?? issues, message } : reason);
  return found.length ? found : [REFUSED];
}

/** Rejects once `signal` aborts, whether or not the work heeds it. */
const unlessAborted = <Result>(work: Result, signal: AbortSignal): Promise<Awaited<Result>> =>
  new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    Promise.resolve(work).then(resolve, reject);
  });

/** Runs a check and gives what is wrong: nothing if it passed. It never rejects. */
export async function verdictOf(
  check: Check,
  signal: AbortSignal,
  onFault: FaultHandler,
): Promise<Complaint[]> {
  try {
    const result = new Promise((resolve) => resolve(check()));
    return await unlessAborted(result.then(readResult, readRejection), signal);
  } catch (fault) {
    // A check that the user cancelled is nobody's fault.
    if (!signal.aborted || (signal.reason as Error).name === 'TimeoutError') onFault(fault);
    return [{ wording: 'retry' }];
  }
}
