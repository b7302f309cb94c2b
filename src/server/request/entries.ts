// A request as a browser posts it: names and values, in order.
import { MAX_NAME_DEPTH } from '../../core/limits.js';
import type { NameStyle } from '../../core/questions/saved-rows.js';
import type { Posted, Receiver, Receivers, Request } from './request.js';

/** Scripts write a list's items as `tags[]` or `tags[0]`, whatever the field's own name. */
const ITEM = /^(\[\d*])?$/;

/** A name that no field has may still give a list or an object for one that does. */
function deliverUnknown(name: string, value: Posted, { byStem }: Receivers): void {
  // An inner formset posts these even from a skipped step.
  if (name.endsWith('_FORMS')) return;
  let receiver: Receiver | undefined;
  let end = name.length;
  for (let depth = 0; end > 0 && depth < MAX_NAME_DEPTH; depth++) {
    receiver = byStem.get(name.slice(0, end));
    if (receiver) break;
    end = name.lastIndexOf('[', end - 1);
  }
  if (!receiver) return;
  receiver.receive(value);
  if (ITEM.test(name.slice(end))) receiver.isListed = true;
  else receiver.isMisshapen = true;
}

export class Entries implements Request {
  readonly #names: string[];
  readonly #values: Posted[];
  #byName: Map<string, Posted[]> | undefined;

  /** There is one value for each name. */
  constructor(names: string[], values: Posted[]) {
    this.#names = names;
    this.#values = values;
  }

  names(): string[] {
    return this.#names;
  }

  rowPrefix(list: string, style: NameStyle): string {
    return list + (style === 'django' ? '-' : '[');
  }

  listLength(): undefined {
    return undefined;
  }

  valuesOf(name: string): readonly Posted[] {
    this.#byName ??= this.#group();
    return this.#byName.get(stemOf(name)) ?? [];
  }

  deliver(receivers: Receivers): void {
    const names = this.#names;
    const { byName } = receivers;
    for (let index = 0; index < names.length; index++) {
      const receiver = byName.get(names[index]!);
      if (receiver) receiver.receive(this.#values[index]!);
      else deliverUnknown(names[index]!, this.#values[index]!, receivers);
    }
  }

  #group(): Map<string, Posted[]> {
    const byName = new Map<string, Posted[]>();
    this.#names.map(stemOf).forEach((name, index) => {
      const value = this.#values[index]!;
      if (!byName.get(name)?.push(value)) byName.set(name, [value]);
    });
    return byName;
  }
}

export const stemOf = (name: string): string => (name.endsWith('[]') ? name.slice(0, -2) : name);
