import { isHidden } from '../form/control-values.js';
import type { FieldAttributes } from '../form/given-data.js';
import { Field, type Control } from '../form/tree.js';
import { say } from '../form/wording.js';
import { isBlank } from '../values.js';
import {
  daysIn,
  fromPosted,
  hasSeveralParts,
  isRealDate,
  readPart,
  toIso,
  type DateEntry,
} from './date-entry.js';
import { DATE_PARTS, orderOf, writeOut, type DatePart } from './date-language.js';

export interface DateAttributes extends FieldAttributes {
  readonly min?: string;
  readonly max?: string;
}

/** @sealed */
export interface DateFault {
  message: string;
  /** The boxes at fault, if not all are. */
  parts?: readonly DatePart[];
}

const MISSING = {
  day: 'noDay',
  month: 'noMonth',
  year: 'noYear',
  'day,month': 'noDayMonth',
  'day,year': 'noDayYear',
  'month,year': 'noMonthYear',
  'day,month,year': 'invalid',
} as const;

const UNREADABLE = { day: 'badDay', month: 'badMonth', year: 'badYear' } as const;

/** Looking for what is wrong is slow, and a post may have megabytes. */
const LONGEST_READ = 1000;

/** The date that a posted text is, or `''`. A year such as 0085 is two digits, padded. */
export const dateIn = (text: string): string => (isRealDate(text) && text >= '1' ? text : '');

/** A date that is typed in three boxes. Its one named control is a hidden input, with no rules. */
export class DateField<Data extends DateAttributes = DateAttributes> extends Field<Data> {
  get #posted(): string {
    return this.controls.find(isHidden)?.data.value ?? '';
  }

  override emptyValue(): unknown {
    return this.data.disabled || this.controls.every(({ disabled }) => disabled) ? undefined : '';
  }

  override readOwn(controls: readonly Control[], asTyped: boolean): unknown {
    const read = ({ data: { value = '' } }: Control): string => (asTyped ? value : dateIn(value));
    const named = controls.filter(isHidden);
    if (named[0]?.name.endsWith('[]')) return named.map(read);
    // Several branches may ask for it.
    const control = named.find(({ parent }) => !parent.off) ?? named[0];
    return control ? read(control) : '';
  }

  override ownText(): string {
    const date = dateIn(this.#posted);
    return date && writeOut(date, this.lang);
  }

  override ownRule(): string | undefined {
    return this.findFault()?.message;
  }

  findFault(): DateFault | undefined {
    const { data, lang } = this;
    const text = this.#posted;
    // As natively, since the user could do nothing about it.
    if (data.readOnly) return undefined;
    if (isBlank(text))
      return data.required || this.isRequiredNow ? { message: say(this, 'required') } : undefined;
    if (!dateIn(text)) return this.#faultIn(fromPosted(text.slice(0, LONGEST_READ), lang));

    const [min, max] = this.#limits();
    if (min && text < min)
      return { message: say(this, 'earliest', { limit: writeOut(min, lang) }) };
    if (max && text > max) return { message: say(this, 'latest', { limit: writeOut(max, lang) }) };
    return undefined;
  }

  /** Tells the author of a limit that is no date, and of limits that no date is between. */
  reportLimits(): void {
    this.#limits((message, level) => this.form?.report(this.data, message, level));
  }

  #limits(report?: (message: string, level?: 'warn') => void): (string | undefined)[] {
    const { data, live } = this;
    const [min, max] = (['min', 'max'] as const).map((side) => {
      const date = `${live?.[side] ?? data[side] ?? ''}`.trim().replace(/[T ]\d\d:.*/, '');
      if (isRealDate(date)) return date;
      if (date) report?.(`has a ${side} that is no date, and is ignored. Write it as YYYY-MM-DD.`);
      return undefined;
    });
    if (!min || !max || min <= max) return [min, max];
    // The user can mend live limits, by changing the answers that they follow.
    const isLive = live?.min ?? live?.max;
    if (isLive) report?.('has a min after its max. Limit the answers that they follow.', 'warn');
    else report?.('has a min after its max, so both are ignored. Swap them.');
    return isLive ? [min, max] : [];
  }

  #faultIn(entry: DateEntry): DateFault {
    const { lang } = this;
    const order = orderOf(lang);
    const crowded = order.filter((part) => hasSeveralParts(entry[part], lang));
    if (crowded.length) return { message: say(this, 'ownBoxes'), parts: crowded };

    const read = (part: DatePart): number => readPart(part, entry[part], lang);
    const parts = order.filter((part) => !read(part));
    if (parts.length) {
      const missing = DATE_PARTS.filter((part) => isBlank(entry[part]));
      const keys = parts.map((part) =>
        missing.includes(part) ? MISSING[missing.join() as DatePart] : UNREADABLE[part],
      );
      return { message: [...new Set(keys)].map((key) => say(this, key)).join(' '), parts };
    }

    const days = daysIn(read('year'), read('month'));
    // No page posts a real date in any other form, and the server's own code may misread one.
    if (read('day') <= days) return { message: say(this, 'invalid') };
    const month = writeOut(toIso(read('year'), read('month'), 1), lang, false);
    return { message: say(this, 'shortMonth', { month, days }), parts: ['day'] };
  }
}
