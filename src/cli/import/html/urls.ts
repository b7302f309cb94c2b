const IMAGE_DATA = /^data:image\/(png|jpe?g|gif|webp|avif);base64,[\w+/=\s]*$/i;

/** Gives the address if it can't run a script: a relative one, or one of a few schemes. */
export function safeUrl(url: string, use: 'link' | 'image' | 'data'): string | undefined {
  // Browsers skip these, so `java\nscript:` is a scheme too.
  const bare = url.replace(/[\p{Cc}\s]/gu, '');
  const scheme = /^([^/?#]*):/.exec(bare)?.[1].toLowerCase();
  const isSafe =
    scheme === undefined ||
    /^https?$/.test(scheme) ||
    (use === 'link' && /^(mailto|tel|sms)$/.test(scheme)) ||
    (use === 'image' && IMAGE_DATA.test(url));
  return isSafe && bare ? url.trim() : undefined;
}
