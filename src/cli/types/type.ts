// A TypeScript type, as data.

export type Literal = string | number | boolean;

export interface Member {
  name: string;
  type: Type;
  isOptional: boolean;
}

export type Variant =
  | { kind: 'word'; word: string }
  | { kind: 'literal'; value: Literal }
  | { kind: 'list'; item: Type }
  | { kind: 'object'; members: Member[]; isOpen: boolean };

/** A union. With no variant it is `never`. */
export type Type = readonly Variant[];

export const word = (text: string): Type => [{ kind: 'word', word: text }];
export const listOf = (item: Type): Type => [{ kind: 'list', item }];

/** One that `isOpen` may have other members too. */
export const objectOf = (members: Member[], isOpen = false): Type => [
  { kind: 'object', members, isOpen },
];

export const oneOf = (values: Literal[]): Type =>
  [...new Set(values)].map((value) => ({ kind: 'literal', value }));

export const STRING = word('string');
export const NUMBER = word('number');
export const BOOLEAN = word('boolean');
export const FILE = word('File');
export const NULL = word('null');
export const UNDEFINED = word('undefined');
export const UNKNOWN = word('unknown');

export const isWord = (variant: Variant, ...words: string[]): boolean =>
  variant.kind === 'word' && words.includes(variant.word);

export const isAbsent = (variant: Variant): boolean => isWord(variant, 'null', 'undefined');

/** The word that covers it: `string` for `'team'`. */
export function wordOf(variant: Variant): string {
  if (variant.kind === 'word') return variant.word;
  return variant.kind === 'literal' ? typeof variant.value : variant.kind;
}

/** With nothing twice, nothing that another variant covers, and `null` last. */
export function union(...types: (Type | Type[])[]): Type {
  const all = (types.flat() as (Variant | Type)[]).flat();
  const words = new Set(all.flatMap((it) => (it.kind === 'word' ? it.word : [])));
  if (words.has('unknown')) return UNKNOWN;
  const distinct = new Map(all.map((variant) => [JSON.stringify(variant), variant]));
  return [...distinct.values()]
    .filter((variant) => variant.kind !== 'literal' || !words.has(wordOf(variant)))
    .sort((first, second) => +isAbsent(first) - +isAbsent(second));
}

/** The items of those of its variants that are lists. */
export const itemsOf = (type: Type): Type =>
  union(type.flatMap((variant) => (variant.kind === 'list' ? variant.item : [])));

/** Makes `A[] | B[]` into `(A | B)[]`. */
export function withOneList(type: Type): Type {
  const others = type.filter(({ kind }) => kind !== 'list');
  return others.length === type.length ? type : union(listOf(itemsOf(type)), others);
}
