// What is gathered while the model of a form is built for a request.
import type { Outline } from '../../../core/form/form-without-page.js';
import type { Control, Field, Step } from '../../../core/form/tree.js';
import { MAX_ROW_PARTS } from '../../../core/limits.js';
import type { Offer } from '../../../core/questions/offers.js';
import { localName, nameInRow, type Repeat } from '../../../core/questions/repeat.js';
import type { Row } from '../../../core/questions/row.js';
import type { NameStyle } from '../../../core/questions/saved-rows.js';
import type { Part } from '../../markup/parts.js';
import { stemOf } from '../../request/entries.js';
import { pastLimit, type Receivers } from '../../request/request.js';
import type { Blueprint } from '../blueprint.js';
import type { PostedControl } from '../controls/posted-control.js';
import { PostedName, type PathClock } from '../controls/posted-name.js';
import type { RowsFound } from './posted-rows.js';
import type { Shape } from '../shape.js';

export type Built = Outline | Control;

/** Where a part stands. */
export interface Context {
  row?: RowContext | undefined;
  /** The answers that the page starts with, by their keys. In a row they are that row's. */
  given?: ReadonlyMap<string, unknown> | undefined;
  /** The optional steps around it. */
  optional: readonly OptionalStep[];
  /** Builds what is inside the question around it. Gives nothing for parts that aren't its own. */
  question?: ((part: Part, context: Context) => Built[] | undefined) | undefined;
}

export interface RowContext {
  node: Row;
  style: NameStyle;
}

export interface OptionalStep {
  step: Step;
  names: PostedName[];
}

export interface BuiltRepeat extends RowsFound {
  node: Repeat;
}

/** A question whose options the HTML doesn't have. It offers what is posted, until it is told. */
export interface OpenList {
  /** The same for each row of a repeat. */
  part: Part;
  /** As in the markup, and as it is posted. */
  localName: string;
  name: string;
  field(): Field;
  /** Offers these values, and forgets any others. */
  open(values: string[]): void;
  restrictTo(offers: Offer[]): void;
}

export class Building implements Receivers, PathClock {
  readonly byName = new Map<string, PostedName>();
  readonly byStem = new Map<string, PostedName>();
  readonly optionalSteps: OptionalStep[] = [];
  readonly repeats: BuiltRepeat[] = [];
  readonly openLists: OpenList[] = [];
  flips = 0;
  /** How many nodes and controls it has, and how many of those are in rows. */
  parts = 0;
  rowParts = 0;

  constructor(
    readonly shape: Shape,
    readonly drawnFields: Blueprint['drawnFields'],
    readonly buildAll: (parts: Part[], context: Context, building: Building) => Built[],
  ) {}

  close(): void {
    this.shape.close();
    for (const name of this.byName.values()) name.join();
  }

  build(parts: Part[], context: Context): Built[] {
    return this.buildAll(parts, context, this);
  }

  /** Throws once the rows have become too many, as each entry can ask for a whole row. */
  count({ row }: Context): void {
    this.parts++;
    if (row && ++this.rowParts > MAX_ROW_PARTS)
      throw pastLimit('100,000 fields, options and controls in its rows');
  }

  /** The page posts under this name. */
  expect(name: string, { optional }: Context): PostedName {
    let posted = this.byName.get(name);
    if (!posted) {
      this.byName.set(name, (posted = new PostedName(name, this)));
      this.byStem.set(stemOf(name), posted);
    }
    for (const { names } of optional) if (names.at(-1) !== posted) names.push(posted);
    return posted;
  }

  /** A control with no name posts nothing, so it is left out. */
  add(control: PostedControl, context: Context): Control[] {
    if (!control.name) return [];
    this.count(context);
    this.expect(control.name, context).controls.push(control);
    return [control];
  }
}

/** The name that a field is posted under. */
export function postedNameOf(name: string, { row }: Context): string {
  if (!row || !name) return name;
  return nameInRow(row.node.name, localName(name, row.node.name), row.style);
}
