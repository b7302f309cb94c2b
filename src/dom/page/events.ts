import type { WfError } from '../../core/form/error-lists.js';
import type { Reason } from '../../core/navigator.js';
import { isFunction, type Answers } from '../../core/values.js';
import { report } from './console.js';

export interface WfWaitDetail {
  /** All answers. */
  value: Answers;
  signal: AbortSignal;
  /** Call it while the event is being dispatched. */
  waitUntil(work: unknown): void;
}

export interface WfMoveDetail {
  from: string;
  to: string;
  reason: Reason;
}

export interface WfEventMap {
  'wf-change': CustomEvent<{ name: string; value: unknown }>;
  'wf-validate': CustomEvent<WfWaitDetail & { step: string }>;
  'wf-invalid': CustomEvent<{ step: string; errors: WfError[] }>;
  'wf-before-step': CustomEvent<WfMoveDetail>;
  'wf-step-change': CustomEvent<WfMoveDetail & { index: number; total: number; elapsed: number }>;
  'wf-submit': CustomEvent<WfWaitDetail>;
  'wf-complete': CustomEvent<{ value: Answers; response?: Response }>;
  'wf-reset': CustomEvent<null>;
}

declare global {
  interface GlobalEventHandlersEventMap extends WfEventMap {}
}

/** Gives `false` if a listener cancelled the event. */
export const emit = <Type extends keyof WfEventMap>(
  target: Element,
  type: Type,
  detail: WfEventMap[Type]['detail'],
  cancelable = false,
): boolean =>
  target.dispatchEvent(
    new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }),
  );

/** @sealed */
interface Collected {
  /** What listeners have passed to `waitUntil`. */
  work: unknown[];
  cancelled: boolean;
}

/** Fires an event that has `waitUntil`. */
export function emitAndCollect(
  target: Element,
  type: 'wf-validate' | 'wf-submit',
  detail: Omit<WfWaitDetail, 'waitUntil'> & { step?: string },
): Collected {
  const work: unknown[] = [];
  let isOver = false;
  const waitUntil = (promise: unknown): void => {
    if (isOver)
      report(target, `${type}: waitUntil() came too late to count. Call it before any await.`);
    else work.push(isFunction(promise) ? Promise.resolve().then(() => promise()) : promise);
  };
  // A listener that throws has not passed anything. Only the window is told of it.
  const fail = ({ error }: ErrorEvent): void =>
    waitUntil(() => Promise.reject(new TypeError(`A ${type} listener threw`, { cause: error })));
  addEventListener('error', fail);
  const cancelled = !emit(target, type, { ...detail, waitUntil }, type === 'wf-submit');
  removeEventListener('error', fail);
  isOver = true;
  return { work, cancelled };
}

export function listen<Kind extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: Kind) => void,
  signal: AbortSignal,
  capture = false,
): void {
  for (const type of types.split(' '))
    target.addEventListener(type, listener as EventListener, { signal, capture });
}

/** The element that an event began at, inside any open shadow root. */
export const originOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;
