import type { Conditions } from '../../core/form/conditions.js';
import type { Control } from '../../core/form/tree.js';
import type { ControlElement } from '../page/element-private-side.js';

/** What the kit can ask of a widget that has taken over a control. @sealed */
export interface Widget {
  /** What the user works in the control's place. */
  face?: HTMLElement | null | undefined;
  /** All that it draws, if that goes on working while the control is disabled. */
  whole?: HTMLElement | null | undefined;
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

/** @sealed */
export interface WidgetsFeature {
  onConditions(conditions: Conditions): void;
  widgetOf(element: ControlElement): Widget | undefined;
  /** What the user works in the place of a hidden input. */
  standInOf(element: ControlElement): HTMLElement | undefined;
  /** The hidden input that an element stands in for. */
  carrierOf(element: Element): ControlElement | undefined;
  /** The other of such a pair. */
  partnerOf(element: ControlElement): Element | undefined;
  /** Takes note of a control in a scan. Gives whether a widget writes its answer over its markup. */
  meet(control: Control, onReady: () => void): boolean;
  /** Has a control's widget show the value that the kit has written. */
  show(control: Control): void;
  extraOf(element: ControlElement): string | undefined;
  /** With none given, it is the one that the widget began with. */
  setExtra(element: ControlElement, extra?: string): void;
}

declare module '../page/features.js' {
  interface Features {
    widgets?: WidgetsFeature;
  }
}

/** The controls in these work a widget, and are no questions: a link box, a search, a year. */
export const WIDGET_TOOLS = ':is(trix-toolbar,.iti__country-container,.flatpickr-calendar)';
