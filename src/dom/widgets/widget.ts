import type { Control } from '../controls.js';

/** What the kit can ask of a widget that has taken over a control. */
export interface Widget {
  /** What the user works in the control's place. */
  face?: HTMLElement | null | undefined;
  /** Shows the value that the control has been given. */
  show?: () => void;
  /** Undoes what it did on finding its control disabled. */
  enable?(): void;
  /** Has it keep the control up to date from now on, and tell when it has a `text` to give. */
  follow?(onReady: () => void): void;
  /** The answer as the user sees it. */
  text?(): string | undefined;
  /** The part of the answer that the control doesn't hold. */
  extra?: { get(): string | undefined; set(extra: string): void };
}

/** Gives the widget on a control, if it is of the kind that this knows. */
export type WayIn = (control: Control) => Widget | undefined;
