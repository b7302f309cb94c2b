// What a `<wf-choice appearance="search">` and `features/search/` ask of each other.
import type { Field } from '../../core/form/tree.js';
import type { SearchOption } from '../../core/search/option-list.js';
import type { KitElement } from '../page/element-private-side.js';
import type { OnWritten } from './page-control.js';

export interface SearchElement extends KitElement {
  name: string;
  label: string;
  required: boolean;
  disabled: boolean;
  multiple: boolean;
  placeholder: string;
  autocomplete: string;
  src: string;
  searchParam: string;
}

/** @sealed */
export interface SearchOwner {
  /** Asks a server. It rejects if the reply is no list of options. */
  fetchOptions(url: URL, cancel: AbortSignal): Promise<SearchOption[]>;
  /** Reads any form that a page may give a value in. */
  readValues(value: unknown): string[];
  /** Whether a `src` that gives all the options at once has failed to. */
  hasFailed(): boolean;
  /** The user has begun, so no value is to wait for its option any longer. */
  dropHeld(): void;
}

/** @sealed */
export interface Search {
  readonly box: HTMLInputElement;
  /** Its part of the light DOM. */
  readonly nodes: HTMLElement[];
  readonly chosen: SearchOption[];
  /** There is one while typed text awaits the server's matches. */
  readonly awaited: Promise<void> | undefined;
  /** Brings `nodes` up to date with the element's properties. */
  refresh(): void;
  /** Gives it its options. A list that it has had before costs nothing. */
  offer(lists: (SearchOption[] | undefined)[], defaults: string[]): void;
  /** Where to ask as the user types. `''` is nowhere for now. */
  askAt(url: string): void;
  /** Takes a value, or what `kept` gave. Gives `false` if an option for it is missing. */
  write(value: unknown, onWritten?: OnWritten): boolean;
  /** All that has been entered. `carried` is an answer whose options have gone for now. */
  kept(carried: unknown): unknown;
  /** Has the next `write` restore its defaults. */
  reset(): void;
  /** Gives its part of the shadow root. */
  draw(): Node;
  end(): void;
}

declare module '../page/features.js' {
  interface Features {
    search?: { make(field: Field<SearchElement>, owner: SearchOwner): Search };
  }
}
