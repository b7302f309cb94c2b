import { parseName, type Path } from '../../../core/names.js';
import { named, type Tag } from '../markup/tag.js';
import {
  beginningOfName,
  fieldAround,
  holdsAnswer,
  isDetails,
  isField,
  isOtherKits,
  nameOf,
} from './fields.js';
import { ANY_ROW, Name, type Scope } from './names.js';
import { Steps } from './steps.js';

function pathOf(name: string): Path {
  try {
    // Rails reads each `items[][name]` as the next item.
    return parseName(name.replace('[][', `[${ANY_ROW}][`));
  } catch {
    return [name];
  }
}

/** An icon, a router's link, or an option of another kit's select, brings no field. */
const isHarmless = (tag: Tag): boolean =>
  isOtherKits(tag) || /icon|link$/.test(tag.name) || !!tag.around((it) => isOtherKits(it));

export const mayBringElements = (tag: Tag): boolean =>
  tag.hasUnseenChildren || (tag.isComponent && !isHarmless(tag));

/** A workflow with those inside it, or else the kit's elements that a file has outside any. */
export class Form {
  readonly top: Tag;
  readonly tags: Tag[];
  readonly steps: Steps;
  readonly names = new Name();
  /** The name of each tag that holds an answer. */
  readonly nameOf = new Map<Tag, Name>();
  /** It may have fields that the file doesn't show. */
  readonly isOpen: boolean;
  /** Its elements may nest otherwise than they seem to. */
  readonly isTangled: boolean;

  readonly #scope: Scope = { rows: [this.names] };
  readonly #rowScopes = new Map<Tag, Scope>();
  /** By the name of a field in a row, that of its repeat. */
  readonly #repeats = new Map<string, string>();
  /** The beginnings of the names that a template decides. */
  readonly #beginnings = new Set<string>();

  constructor(top: Tag, tags: Tag[]) {
    this.top = top;
    this.tags = tags;
    this.steps = new Steps(tags);
    this.isTangled = tags.some((tag) => tag.isKit && tag.isTangled);
    this.isOpen =
      top.name !== 'wf-workflow' ||
      this.isTangled ||
      tags.some((tag) => (mayBringElements(tag) && !tag.isMisspelt) || this.#hasUnseenSteps(tag));
    for (const tag of tags.filter(holdsAnswer)) this.#add(tag);
  }

  /** Where the names in a tag's expressions are looked up. */
  scopeOf(tag: Tag): Scope {
    const repeat = tag.around((it) => it.name === 'template' && this.#rowScopes.has(it.parent!));
    return repeat ? this.#rowScopes.get(repeat.parent!)! : this.#scope;
  }

  /** Whether it may have more fields of any name at all. */
  get hasUnseenFields(): boolean {
    return this.isOpen || this.#beginnings.has('');
  }

  /** Whether a field that the file doesn't show may have that name. */
  mayHaveUnseen(path: Path): boolean {
    if (this.isOpen) return true;
    return [...this.#beginnings].some((start) => path.some((key) => key.startsWith(start)));
  }

  repeatWith(field: string): string | undefined {
    return this.#repeats.get(field);
  }

  #hasUnseenSteps(tag: Tag): boolean {
    if (tag.name !== 'wf-workflow') return false;
    return tag.has('steps') || tag.decided.has('steps') || !this.steps.of(tag).length;
  }

  #add(tag: Tag): void {
    const scope = this.scopeOf(tag);
    const matrix = tag.name === 'wf-row' ? tag.around(named('wf-matrix')) : undefined;
    const above = matrix ? this.nameOf.get(matrix) : scope.rows[0];
    const written = nameOf(tag);
    if (this.#isNameUnseen(tag)) this.#beginnings.add(beginningOfName(tag));
    const name = written ? above?.at(pathOf(written)) : undefined;
    name?.tags.push(tag);
    if (name) this.nameOf.set(tag, name);
    const repeat = scope.outer && tag.around(named('wf-repeat'))?.get('name');
    if (repeat) this.#repeats.set(written, repeat);
    if (tag.name === 'wf-repeat')
      this.#rowScopes.set(tag, { rows: [(name ?? new Name()).at([ANY_ROW])], outer: scope });
    // A field with no name of its own answers under that of the control which it wraps.
    const field = name && !matrix && !isField(tag) && !isDetails(tag) && fieldAround(tag);
    if (field && !tag.isKit && !this.nameOf.has(field)) this.nameOf.set(field, name);
  }

  #isNameUnseen(tag: Tag): boolean {
    const wrapsControl = isField(tag) && !tag.decided.has('name') && tag.inside().some(holdsAnswer);
    return tag.isDecided('name') && !wrapsControl;
  }
}

/** Sorts a file's tags into forms. A tag that is in none of the kit's elements is left out. */
export function formsOf(tags: Tag[]): Form[] {
  const topOf = new Map<Tag | undefined, Tag>();
  const byTop = new Map<Tag, Tag[]>();
  for (const tag of tags) {
    const outer = topOf.get(tag.parent);
    const isWorkflow = tag.name === 'wf-workflow' && outer?.name !== 'wf-workflow';
    // In a partial, steps and fields that stand side by side belong together.
    const top = isWorkflow ? tag : (outer ?? (tag.isKit ? (tag.parent ?? tag) : undefined));
    if (!top) continue;
    topOf.set(tag, top);
    if (!byTop.has(top)) byTop.set(top, []);
    byTop.get(top)!.push(tag);
  }
  return Array.from(byTop, ([top, inside]) => new Form(top, inside));
}
