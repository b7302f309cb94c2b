// The attributes by which frameworks set others, or decide on an element.

/** `:label`, `v-bind:label.prop`, `[attr.label]`, `th:label` and the like. */
const BINDING =
  /^(?:(?:v-bind|x-bind|bind|prop|attr|th)?:|[.?]|\[\(?(?:attr\.)?|(?:data-)?ng-attr-)([\w-]+)|^([\w-]+)\.bind$/;

/** The attribute or property that a binding sets. */
export function boundBy(name: string): string | undefined {
  const [, first, second] = BINDING.exec(name) ?? [];
  return first ?? second;
}

/** It may set any attribute. */
export const setsAny = (name: string): boolean =>
  /^((v-bind|x-bind)$|(v-bind)?:\[|th:(attr|field)|asp-for$|data-bind$)/.test(name);

/** It fills the element. */
export const setsContent = (name: string): boolean =>
  /^([vx]-(html|text)|th:(u?text|insert|replace|include)|asp-items|(data-)?(hx-(get|post)|ng-(include|options|bind.*))|\[inner(html|text)\]|\*ng\w+outlet)$/.test(
    name,
  );

/** The element may be left out, or repeated. */
export const decidesPresence = (name: string): boolean =>
  /^([vx]-(if|else|else-if|for)$|\*|th:(if|unless|each|case)|(data-)?ng-(if|repeat|switch-)|(asp-)?if|sec:)/.test(
    name,
  );

/** A script reads its answer, so it may do without a name. */
export const bindsAnswer = (name: string): boolean =>
  /^([vx]-model|wire:model|bind:|\[?\(?(ngmodel|formcontrol)|(data-)?ng-model)/.test(name);

/** It belongs to the page or to a library, on whatever element it stands. */
export const isForeign = (name: string): boolean =>
  /[^\w-]|^(_|-|on|ng|(data|aria|v|x|hx|asp|phx|up|ic|js|let|bind|i18n|un|uk|th)-|(i18n|key|ref|formcontrolname)$)/.test(
    name,
  );
