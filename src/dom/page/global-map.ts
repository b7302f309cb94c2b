/** On a global, as a page may load both the script and the module, and only one's elements are used. */
export const globalMap = <Item>(name: string): Map<string, Item> =>
  ((globalThis as Record<symbol, Map<string, Item> | undefined>)[
    Symbol.for(`workflow-elements.${name}`)
  ] ??= new Map<string, Item>());
