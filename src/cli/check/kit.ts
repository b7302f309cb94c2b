// The kit's elements and their attributes, as custom-elements.json describes them.
import { nearest } from '../nearest.js';

interface Declaration {
  tagName?: string;
  attributes?: { name: string; fieldName?: string; type?: { text: string } }[];
  members?: { name: string }[];
  slots?: { name: string }[];
}

export interface Manifest {
  modules: { declarations?: Declaration[] }[];
}

export interface KitElement {
  /** The types that each attribute takes: `'cards'`, `number`, `Answers`. */
  attributes: Map<string, string[]>;
  /** By a property's name in lower case: its attribute, or that name again if it has none. */
  properties: Map<string, string>;
  slots: string[];
}

/** By tag. */
export type Kit = Map<string, KitElement>;

const typesIn = (union = ''): string[] =>
  union.split(' | ').filter((type) => type !== 'undefined' && type !== 'null');

function describe({ attributes = [], members = [], slots = [] }: Declaration): KitElement {
  const properties = new Map(members.map(({ name }) => [name.toLowerCase(), name.toLowerCase()]));
  for (const { name, fieldName = name } of attributes)
    properties.set(fieldName.toLowerCase(), name);
  return {
    attributes: new Map(attributes.map(({ name, type }) => [name, typesIn(type?.text)])),
    properties,
    slots: slots.map(({ name }) => name).filter(Boolean),
  };
}

export const kitOf = ({ modules }: Manifest): Kit =>
  new Map(
    modules
      .flatMap(({ declarations = [] }) => declarations)
      .flatMap((element) => (element.tagName ? [[element.tagName, describe(element)]] : [])),
  );

/** The kit's element that a tag which begins with `wf` is a near miss of. */
export function nearestElement(tag: string, kit: Kit): string | undefined {
  const wordOf = (name: string): string => name.replace(/^wf[-_]?/, '');
  const meant = nearest(wordOf(tag), [...kit.keys()].map(wordOf));
  return meant && `wf-${meant}`;
}
