import type { Conditions } from '../../core/form/conditions.js';
import type { Field } from '../../core/form/tree.js';
import { own, toList } from '../../core/values.js';
import type { OnWritten } from '../../dom/controls/page-control.js';
import type { SearchElement } from '../../dom/controls/search.js';
import { keepRadioOnPath } from '../../dom/controls/writing.js';
import { reporting } from '../../dom/page/console.js';
import { features } from '../../dom/page/features.js';
import { toOffers, type Offer } from '../../core/questions/offers.js';
import { defaults, type Chooser } from '../shared/choice-and-option.js';
import { toChoiceValue, type Chosen } from './chosen.js';
import { fetchOffers, followUrl, type OptionSource } from './option-data.js';

type Host = SearchElement & Chooser & { options: unknown };
type ChoiceField = Field<Host> & { source: OptionSource | undefined };

/** Joins a choice to `features/search/`, and keeps its answer for as long as that is on its way. */
export class Searching {
  readonly #field: ChoiceField;
  readonly #chosen: Chosen;
  /** The `options` property as it was last read, which a scan is not to do again. */
  #given: Offer[] | undefined;

  constructor(field: ChoiceField, chosen: Chosen) {
    this.#field = field;
    this.#chosen = chosen;
  }

  /** With no box there is nothing to judge yet, and Next has to get as far as fetching it. */
  get pending(): Promise<void> | undefined {
    const { search } = this.#chosen;
    return search ? search.awaited : Promise.resolve();
  }

  /** The rules look only at these. The others may be thousands, or known only to the server. */
  get chosenOptions(): Offer[] | undefined {
    return this.#chosen.search?.chosen;
  }

  readonly writeValue = (value: unknown, onWritten?: OnWritten): boolean => {
    const { answer, data: host } = this.#field;
    const chosen = this.#chosen;
    const plain = own(value, 'chosen') ?? value;
    const fits = chosen.search?.write(value, onWritten) ?? false;
    // Once a draft's text is back the field counts as edited, and the draft won't try again.
    const isLeftToUs = !fits && plain !== value;
    if (chosen.search) chosen.held = isLeftToUs ? toChoiceValue(plain, host.multiple) : undefined;
    chosen.isCarried ||= isLeftToUs;
    if (answer) keepRadioOnPath(answer);
    return fits;
  };

  prepare(): void {
    const chosen = this.#chosen;
    const host = this.#field.data;
    if (!chosen.search) {
      if (`${toList(chosen.read())}` !== `${host[defaults]}`) chosen.carry();
      chosen.search = features.search?.make(this.#field, {
        fetchOptions: (url, cancel) => fetchOffers(this.#field, url, cancel),
        readValues: (value) => toList(toChoiceValue(value, host.multiple)),
        hasFailed: () => !!this.#field.source?.failed,
        dropHeld: () => (chosen.held = undefined),
      });
    }
    chosen.search?.refresh();
  }

  /** The options that need a plain control: none, or until there is a box, those to be posted. */
  standIns(): Offer[] {
    const { search, held } = this.#chosen;
    if (search) return [];
    const values = toList(held === undefined ? this.#field.data[defaults] : held);
    return values.map((value) => ({ value, label: value }));
  }

  follow(conditions: Conditions): void {
    const field = this.#field;
    const { data: host, answer } = field;
    const { search } = this.#chosen;
    if (host.searchParam) followUrl(field, host.src, conditions, (url) => search?.askAt(url));
    // A radio of the same name in another branch takes the answer away without an event.
    conditions.watch(toList(answer), () => host.requestUpdate());
  }

  forgetOptions(): void {
    this.#given = undefined;
  }

  offer(children: Offer[]): void {
    const { data: host, source } = this.#field;
    const chosen = toList(this.#chosen.read());
    // Like a radio, an option that is enabled again is still chosen.
    if (children.some((it) => it.disabled && chosen.includes(it.value))) this.#chosen.carry();
    this.#given ??= reporting(host, () => toOffers(host.options ?? [])) ?? [];
    this.#chosen.search?.offer([children, this.#given, source?.offers], host[defaults]);
  }

  /** The choice has been given another appearance. */
  end(): void {
    const chosen = this.#chosen;
    chosen.carry();
    chosen.search?.end();
    chosen.search = undefined;
  }
}
