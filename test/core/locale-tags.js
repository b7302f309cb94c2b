/** Every translation in src/locales/. A page test holds this list to what the build writes. */
export const LOCALE_TAGS = 'ar de es fr he hi id it ja ko nl pl pt ru sv tr uk vi zh'.split(' ');
