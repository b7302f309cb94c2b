import { listFiles } from './files.js';

/** Every translation in src/locales/, which is each file there that is named for a tag. */
export const LOCALE_TAGS = listFiles('src/locales').flatMap(
  (path) => /\/(?!en\.)([a-z]{2,3}(?:-[A-Z][A-Za-z]+)?)\.ts$/.exec(path)?.[1] ?? [],
);

/** Other names in dist/locales/ for some of them, as a page's `lang` often has it. */
export const OTHER_NAMES = {
  nn: 'nb',
  no: 'nb',
  'pt-BR': 'pt',
  'sr-Cyrl': 'sr',
  'zh-CN': 'zh',
  'zh-Hans': 'zh',
  'zh-HK': 'zh-Hant',
  'zh-TW': 'zh-Hant',
};
