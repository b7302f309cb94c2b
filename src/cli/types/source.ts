// What gives an answer its value: a control, a question, an output or a repeat.
import type { Syntax } from '../../core/expression/syntax.js';
import type { Path } from '../../core/names.js';
import type { ElementPart } from '../../server/markup/parts.js';
import type { Conditions } from './conditions.js';
import type { Type } from './type.js';

/** How its value is read. */
export interface Reading {
  /** `box` is a control with a value of its own, and `whole` is just its `item`. */
  way: 'box' | 'radio' | 'checkbox' | 'whole' | 'matrix' | 'repeat' | 'output';
  /** Its value when it is answered, or one of several. */
  item: Type;
  /** What it gives besides, unless it is required. */
  blank?: Type;
  isRequired?: boolean;
  isMultiple?: boolean;
  /** It is an element, which has a value even with no control on the path. */
  tag?: string;
  /** That of its native control. */
  controlType?: string;
  /** What its checkboxes post, the disabled ones too. */
  boxValues?: string[];
  row?: Answers;
  expression?: Syntax;
}

export interface Source extends Reading {
  name: string;
  /** In a row, only those within the row. */
  conditions: Conditions;
  /** It is never on the path, though it may still make its name a list. */
  isOff: boolean;
  /** The rows around it, the innermost first, and then the whole form. */
  scopes: Answers[];
  workflow: ElementPart | undefined;
}

/** The answers at and below one place in `value`. */
export class Answers {
  readonly sources: Source[] = [];
  readonly children = new Map<string, Answers>();
  /** It may have answers that the HTML doesn't tell of. */
  isOpen = false;

  add([key, ...rest]: Path, source: Source): void {
    if (key === undefined) return void this.sources.push(source);
    if (!this.children.has(key)) this.children.set(key, new Answers());
    this.children.get(key)!.add(rest, source);
  }

  /** Its own sources that can be on the path. */
  get own(): Source[] {
    return this.sources.filter(({ isOff }) => !isOff);
  }

  /** Those, and all such below it. */
  get all(): Source[] {
    return [...this.own, ...[...this.children.values()].flatMap(({ all }) => all)];
  }
}
