// Where engines differ. Each engine's own run shows that the server accepts what that one posts.

const isNearlyWhole = (number) => Math.abs(number - Math.round(number)) < 1e-6;

/** Chromium and WebKit forgive a tiny part of a step, and Firefox nothing. */
function isNearlyOnStep({ min, value, step }, text) {
  const base = [min, value, '0'].find((it) => /^-?[\d.e]*\d$/.test(it));
  return isNearlyWhole((text - base) / (step > 0 ? step : 1));
}

/** Whether the server may accept a text that this engine refuses, as another posts it. */
export function anotherEngineAccepts(type, attributes, text, flags) {
  // Firefox takes a domain in any script, and the others a made-up `xn--`.
  if (type === 'email') return flags === 'typeMismatch' && /@.*([^ -~]|xn--)/.test(text);
  if (type === 'url') return flags === 'typeMismatch' && /^http.*( |%2|\*|xn--)/i.test(text);
  if (type === 'number') return flags === 'stepMismatch' && isNearlyOnStep(attributes, text);
  // Each calls a slider invalid in some case that leaves it no place to stand.
  return type === 'range';
}

/** Texts that nobody means, and that no two engines read alike. Either verdict will do. */
export function isOutlandish(type, text) {
  if (type === 'url') return /^\w+:\/\/@$/.test(text) && !text.startsWith('http:');
  if (type === 'number') return Math.abs(text) > Number.MAX_SAFE_INTEGER;
  // After the last moment that JavaScript can hold.
  const [, year, rest] = /^(\d{6,})-(.+)/.exec(text) ?? [];
  const last = { date: '09-13', month: '09', week: 'W37', 'datetime-local': '09-13T00:00' }[type];
  return !!last && (year > 275760 || (year === '275760' && rest > last));
}
