// A link that holds a form's source: `playground/#v1=…`. It runs in a browser and in Node.

/** Version 1 is UTF-8, zlib and base64url. Links are out there, so a new format needs a new mark. */
const MARK = 'v1=';
/** As much as `compile` takes. A short link can unpack to far more. */
const MAX_BYTES = 5_000_000;

const DAMAGED = 'This link is damaged or cut short. Ask for it again, and copy all of it.';
const TOO_LARGE = 'A link can hold up to 5 MB of source, and this is more.';
const TOO_NEW = 'This link is from a newer playground than this one.';

function toBase64Url(bytes) {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text) {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Gives null once the bytes pass the limit. zlib's checksum makes it reject if they are damaged. */
async function unpack(bytes) {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_BYTES) return reader.cancel().then(() => null);
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}

/** What follows the `#` in a link to this source. It needs no escaping in a URL or in HTML. */
export async function toFragment(source) {
  const text = new Blob([source]);
  if (text.size > MAX_BYTES) throw new Error(TOO_LARGE);
  const packed = new Response(text.stream().pipeThrough(new CompressionStream('deflate')));
  return MARK + toBase64Url(new Uint8Array(await packed.arrayBuffer()));
}

/**
 * The source in a fragment, with or without its `#`, or null if it is of another kind.
 * For one that can't be read, it rejects with a message for the user.
 */
export async function fromFragment(hash) {
  // Some mail programs escape the equals sign.
  const fragment = hash.replace(/^#/, '').replace(/%3D/i, '=');
  if (!/^v\d+(=|$)/.test(fragment)) return null;
  if (!/^v1\b/.test(fragment)) throw new Error(TOO_NEW);
  let source;
  try {
    source = await unpack(fromBase64Url(fragment.slice(MARK.length)));
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (source === null) throw new Error(TOO_LARGE);
  return source;
}
