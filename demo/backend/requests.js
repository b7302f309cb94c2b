// Reads requests, and turns the bad ones into plain answers.

const MAX_BODY_BYTES = 5 * 1024 * 1024;

export class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }

  toResponse() {
    return new Response(this.message, { status: this.status, headers: this.headers });
  }
}

/** The query, and the path with its escapes undone. */
export function readUrl(request) {
  try {
    const { pathname, searchParams } = new URL(`http://127.0.0.1${request.url}`);
    return { pathname: decodeURIComponent(pathname), searchParams };
  } catch {
    throw new Refusal(400, 'That is not a valid URL.');
  }
}

/** A URL-encoded or multipart body, as `FormData`. */
export async function readForm(request) {
  const chunks = [];
  let size = 0;
  try {
    // It is read to the end even when too large, or the browser would never see the answer.
    for await (const chunk of request) {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
    }
    if (size <= MAX_BODY_BYTES) {
      const headers = { 'content-type': request.headers['content-type'] ?? '' };
      return await new Response(Buffer.concat(chunks), { headers }).formData();
    }
  } catch {
    throw new Refusal(400, 'The demo reads URL-encoded and multipart forms, and this is neither.');
  }
  throw new Refusal(413, 'The demo takes forms of up to 5 MB.');
}
