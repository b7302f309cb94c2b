import { intlLocales, languageOf } from './formats.js';

/** The languages that CLDR 48 gives a decimal comma, by one that every browser has and that groups alike. */
const DECIMAL_COMMA = {
  de: `ast az bs ca da de dsb el es eu fo fur fy gl hr hsb ia id is it jgo jv kgp kkj kl ku lb lij
  ln lo lu mgh mk mua nds nl nnh pms ps pt rn ro rw sc scn seh sg sl sr su tr vi vmw wo yrl`,
  ru: `af agq bas be bg blo br bua cs cv dua dyo eo et ewo ff fi fr hu hy ie ka kab kea kk ksf ksh
  ky lmo lt lv nb nmg nn no oc os pl prg rm ru sah se shi sk smn sq sv szl tg tk tok tt tzm uk
  uz vec wae yav zgh`,
};

const known = new Map<string, string[]>();

function findLocales(lang: string): string[] {
  const language = languageOf(lang);
  // Where Burmese is lacking, English with its digits is the same.
  if (language === 'my') return [lang, 'en-u-nu-mymr'];
  const [standIn] =
    Object.entries(DECIMAL_COMMA).find(([, list]) => list.split(/\s+/).includes(language)) ?? [];
  const isLacking =
    standIn && (1.5).toLocaleString(intlLocales(language), { numberingSystem: 'latn' }) !== '1,5';
  return isLacking ? [standIn] : intlLocales(lang);
}

/** What to give `Intl` for `lang`, so that its numbers are the same in every browser. */
export function numberLocale(lang: string): string[] {
  if (!known.has(lang)) known.set(lang, findLocales(lang));
  return known.get(lang)!;
}
