import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/, top first. Imports point down this list only. */
const LAYERS = ['cli', 'server', 'loading', 'elements', 'features', 'dom', 'core', 'locales'];
const PAGE_LAYERS = ['loading', 'elements', 'features', 'dom'];

/** The packages that each layer with no DOM may import. */
const PACKAGES = { cli: 'parse5$|node:', server: 'parse5$' };

/** How an element would import a feature, and a feature another. */
const FEATURE_IMPORTS = {
  elements: '^(\\.\\./)+features/',
  features: '^\\.\\./(?!\\.\\./)|/features/',
};

/** What a browser has and Node lacks, which leaves URL, AbortSignal, Response and their kin. */
const domGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) || /^navigator$|Storage$/i.test(name),
);

function layerRules(layer, depth) {
  const domFree = !PAGE_LAYERS.includes(layer);
  const patterns = [
    {
      regex: layer === 'loading' || PACKAGES[layer] ? '^$' : '^(\\.\\./)+index\\.js$',
      message: 'Import from the file that defines it, not from an entry point.',
    },
    ...LAYERS.slice(0, depth).map((above) => ({
      regex: `^(\\.\\./)+${above}/`,
      message: `${layer}/ is below ${above}/, and imports point down only.`,
    })),
    ...(FEATURE_IMPORTS[layer]
      ? [
          {
            regex: FEATURE_IMPORTS[layer],
            message: 'A feature registers itself, and only an entry point imports it.',
          },
        ]
      : []),
    ...(domFree
      ? [
          { regex: `^(\\.\\./)+(${PAGE_LAYERS.join('|')})/`, message: `${layer}/ has no page.` },
          {
            regex: `^(?!${PACKAGES[layer] ?? '$'})[^.]`,
            message: `${layer}/ may not import this package.`,
          },
        ]
      : [{ regex: '^(?!\\.|lit(/|$))', message: 'Lit is the only dependency in a page.' }]),
  ];
  const message = `${layer}/ has no DOM. Do this in dom/ and pass the result in.`;
  return {
    files: [`src/${layer}/**`],
    // An element's index.ts is its entry point.
    ignores: ['src/elements/*/index.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      ...(domFree && {
        'no-restricted-globals': [
          'error',
          { globals: domGlobals.map((name) => ({ name, message })), checkGlobalObject: true },
        ],
      }),
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', 'site/']),
  js.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['src/**/*.ts'],
    extends: [lit['flat/recommended'], wc['flat/recommended']],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Typing addEventListener on an element takes an interface merged into its class.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text stays text: the kit runs with Trusted Types required.',
        })),
      ],
    },
  },
  LAYERS.map(layerRules),
  {
    // Tests, demos and the benchmark mix Node code with code that runs in a page.
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, Wf: 'readonly' },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  { files: ['test/{core,elements}/**'], languageOptions: { globals: globals.mocha } },
);
