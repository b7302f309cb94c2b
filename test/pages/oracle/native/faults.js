// Sets the server's verdict on one text beside a control's.
import { anotherEngineAccepts, isOutlandish } from './engine-differences.js';

const show = JSON.stringify;

function valueOf(type, posted) {
  if (/number|range/.test(type)) return posted ? Number(posted) : null;
  return posted.trim() && posted;
}

/** Engines write one moment or position in several ways. */
function isSame(type, one, other) {
  if (type === 'range') return Math.abs(one - other) < 1e-4;
  const moment = (text) => Date.parse(`+${text.replace(/^\d+/, (it) => it.padStart(6, 0))}Z`);
  return one === other || (type === 'datetime-local' && moment(one) === moment(other));
}

/** `text` is what the control was given, and the last argument what it made of that. */
export async function faultOf(form, { type, attributes }, text, { posted, isValid, flags }) {
  if (isOutlandish(type, text)) return undefined;
  const { ok, value } = await form.validate(new URLSearchParams({ it: posted }));
  const agrees = isValid
    ? ok && value.it === valueOf(type, posted)
    : !ok || anotherEngineAccepts(type, attributes, posted, flags);
  const verdict = isValid ? 'valid' : 'invalid';
  if (!agrees) return `${show(posted)} is ${verdict}, but gives ${ok ? show(value) : 'an error'}`;
  if (!text || text === posted) return undefined;

  // No page sends this, so the server has to refuse it or make the same of it.
  const raw = await form.validate(new URLSearchParams({ it: text }));
  if (!raw.ok || (ok && isSame(type, raw.value.it, value.it))) return undefined;
  return `${show(text)} becomes ${show(posted)}, but gives ${show(raw.value)}`;
}
