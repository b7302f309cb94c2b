// The expressions in a form, each with its place in the file.
import { parseExpression } from '../../../core/expression/parse.js';
import type { Expression, Syntax } from '../../../core/expression/syntax.js';
import { Tokens } from '../../../core/expression/tokens.js';
import { keyOf, type Path } from '../../../core/names.js';
import { expressionsOf, type WrittenExpression } from '../../../server/html/expressions.js';
import { innerOf } from '../../syntax-parts.js';
import type { Span } from '../finding.js';
import type { KitElement } from '../kit.js';
import type { Tag } from '../markup/tag.js';
import type { Form } from './form.js';
import { find, scopeOfLoop, type Found, type Scope } from './names.js';

/** A part of an expression. It has no scope where the names around it aren't known. */
export interface Use {
  syntax: Syntax;
  scope: Scope | undefined;
}

function usesIn(syntax: Syntax, scope: Scope | undefined, uses: Use[] = []): Use[] {
  uses.push({ syntax, scope });
  const inside = syntax.kind === 'loop' ? scopeOfLoop(scope, syntax.rows) : scope;
  for (const inner of innerOf(syntax)) usesIn(inner, inside, uses);
  return uses;
}

/** What it stands for, if it is a name. */
export const lookUp = (syntax: Syntax, scope: Scope | undefined): Found | undefined =>
  syntax.kind === 'name' ? find(scope, syntax.path) : undefined;

export class Formula {
  readonly tag: Tag;
  readonly attribute: string;
  readonly source: string;
  /** The form whose answers it reads. */
  readonly form: Form;
  readonly scope: Scope | undefined;
  /** It has one of these two. */
  readonly expression?: Expression;
  readonly mistake?: Error;
  readonly uses: Use[] = [];
  readonly #offset: number;

  constructor(tag: Tag, written: WrittenExpression, form: Form, scope: Scope | undefined) {
    this.tag = tag;
    ({ attribute: this.attribute, source: this.source, offset: this.#offset } = written);
    this.form = form;
    this.scope = scope;
    try {
      this.expression = parseExpression(this.source);
      this.uses = usesIn(this.expression.syntax, scope);
    } catch (mistake) {
      this.mistake = mistake as Error;
    }
  }

  /** Where a stretch of its source is in the file. */
  spanOf(from = 0, to = this.source.length): Span {
    return this.tag.attributes.get(this.attribute)!.spanOf(this.#offset + from, this.#offset + to);
  }

  spanOfName(path: Path): Span {
    const isIt = ({ path: found, following }: Tokens): boolean =>
      !!found && following !== '(' && keyOf(found) === keyOf(path);
    return this.#spanOfToken(isIt);
  }

  /** The first after the name, or else the first of all. */
  spanOfValue(value: unknown, after?: Path): Span {
    let isAfter = !after;
    const isIt = ({ path, literal }: Tokens): boolean => {
      isAfter ||= !!path && keyOf(path) === keyOf(after!);
      return isAfter && literal === value;
    };
    return this.#spanOfToken(isIt);
  }

  #spanOfToken(isIt: (tokens: Tokens) => boolean): Span {
    const { source } = this;
    const tokens = new Tokens(source);
    while (tokens.operator && !isIt(tokens)) tokens.advance();
    if (!tokens.operator) return this.spanOf();
    const from = tokens.position - 1;
    tokens.advance();
    return this.spanOf(from, source.slice(0, tokens.position - 1).trimEnd().length);
  }
}

/** Those that no template has a hand in, in the attributes that the element has. */
export function writtenIn(tag: Tag, element: KitElement | undefined): WrittenExpression[] {
  const attrs = Array.from(tag.attributes, ([name, { value }]) => ({ name, value }));
  const known = attrs.filter(({ name }) => element?.attributes.has(name));
  return known.length ? expressionsOf({ ...tag.element, attrs: known }) : [];
}
