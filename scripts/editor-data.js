// Template types for React, Vue and Svelte, and editor data, from custom-elements.json.
import { readFileSync } from 'node:fs';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import {
  getVsCodeCssCustomData,
  getVsCodeHtmlCustomData,
} from 'custom-element-vs-code-integration';
import { inProject } from './files.js';

const readManifest = () => JSON.parse(readFileSync(inProject('custom-elements.json'), 'utf8'));
const elements = readManifest().modules.flatMap((module) => module.declarations);

const comment = (text) => (text ? `/** ${text.replace(/\s+/g, ' ')} */ ` : '');
const lines = (items, line) => items.map(line).join('\n');

function propsInterface({ name: className, members, attributes = [] }) {
  const fields = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const typeOf = (fieldName) => `Wf.${className}['${fieldName}']`;
  // Where an attribute and a property share a name, frameworks set the property.
  const props = new Map([
    ...attributes.map((item) => [item.name, [item, `OrText<${typeOf(item.fieldName)}>`]]),
    ...fields.map((field) => {
      const type = typeOf(field.name);
      return [field.name, [field, field.attribute ? `OrText<${type}>` : type]];
    }),
  ]);
  return `export interface ${className}Props {
${lines([...props], ([name, [item, type]]) => `  ${comment(item.description)}'${name}'?: ${type} | undefined;`)}
}`;
}

// Every event bubbles, so each is typed on every element.
const shared = `import type * as Wf from '../esm/index.js';

/** Adds the forms that an attribute takes, unless it allows only certain words. */
type OrText<T> = string extends T
  ? T | number
  : T extends string | null | undefined ? T : T extends boolean ? T | '' : T | string;
type Listener<E, Target> = ((event: E & { currentTarget: Target }) => unknown) | undefined;
export type Listeners<Target, Prefix extends string> = {
  [Name in keyof Wf.WfEventMap as \`\${Prefix}\${Name}\`]?: Listener<Wf.WfEventMap[Name], Target>;
};
/** The framework's own attributes, giving way to the element's. */
export type Merge<Base, Own> = { [K in keyof Base as K extends keyof Own ? never : K]: Base[K] } & Own;

${lines(elements, propsInterface)}
`;

const imports = `import type * as Wf from '../esm/index.js';
import type * as Shared from './shared.js';`;

const tags = (indent) =>
  lines(
    elements,
    ({ tagName, name, description }) =>
      `${indent}${comment(description)}'${tagName}': Tag<Wf.${name}, Shared.${name}Props>;`,
  );

const react = `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${imports}

type Tag<E, Props> = Shared.Merge<DetailedHTMLProps<HTMLAttributes<E>, E>, Props> &
  Shared.Listeners<E, 'on'>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${tags('      ')}
    }
  }
}
`;

const vue = `import type { HTMLAttributes, PublicProps } from 'vue';
${imports}

type Pascal<Name> = Name extends \`\${infer Head}-\${infer Tail}\`
  ? \`\${Capitalize<Head>}\${Pascal<Tail>}\`
  : Capitalize<Name & string>;
/** Vue's checker looks \`@wf-change\` up as \`onWfChange\`. */
type Listeners = {
  [Name in keyof Wf.WfEventMap as \`on\${Pascal<Name>}\`]?: (event: Wf.WfEventMap[Name]) => unknown;
};
/** On a custom element \`v-model\` binds \`value\`, but the checker still asks for \`modelValue\`. */
type Model<Props> = 'value' extends keyof Props ? 
  { modelValue?: Props['value']; 'onUpdate:modelValue'?: (value: any) => unknown } : unknown;
type Tag<E, Props> = new () => E & {
  $props: Shared.Merge<HTMLAttributes, Props> & Listeners & Model<Props> & PublicProps & { slot?: string };
};

declare module 'vue' {
  interface GlobalComponents {
${tags('    ')}
  }
}
`;

const svelte = `import type { HTMLAttributes } from 'svelte/elements';
${imports}

type Tag<E extends EventTarget, Props> = Shared.Merge<HTMLAttributes<E>, Props> &
  Shared.Listeners<E, 'on' | 'on:'>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${tags('    ')}
  }
}
`;

/** As [path, text] pairs. */
export function editorData() {
  const { name, version } = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
  const options = { hideLogs: true };
  const webTypes = { ...JSON.parse(getWebTypesData(readManifest(), options)), name, version };
  return [
    ['dist/types/shared.d.ts', shared],
    ...Object.entries({ react, vue, svelte }).flatMap(([host, types]) => [
      [`dist/types/${host}.d.ts`, types],
      // So that a plain `import` of the types also resolves at run time.
      [`dist/types/${host}.js`, 'export {};\n'],
    ]),
    ['dist/editors/vscode.html-data.json', getVsCodeHtmlCustomData(readManifest(), options)],
    ['dist/editors/vscode.css-data.json', getVsCodeCssCustomData(readManifest(), options)],
    ['dist/editors/web-types.json', JSON.stringify(webTypes, null, 2)],
  ];
}
