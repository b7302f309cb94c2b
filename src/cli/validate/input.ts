// Cuts standard input into requests. It cuts bytes, so a character is never split.
import { MAX_REQUEST_BYTES } from '../../core/limits.js';
import { utf16ByMark } from '../read-file.js';

export type Chunks = AsyncIterable<Uint8Array>;

/** Stands for a request that is past the limit, and so was not kept. */
export const TOO_LONG = Symbol('too long');
export type Input = Uint8Array | typeof TOO_LONG;

/** With room for a byte-order mark and a line break, which are no part of a request. */
const MOST_BYTES = MAX_REQUEST_BYTES + '\xef\xbb\xbf\r\n'.length;
const LINE_FEED = 0x0a;

class Gathered {
  #pieces: Uint8Array[] = [];
  #size = 0;

  get isEmpty(): boolean {
    return !this.#size;
  }

  get isTooLong(): boolean {
    return this.#size > MOST_BYTES;
  }

  add(piece: Uint8Array): void {
    this.#size += piece.length;
    if (this.isTooLong) this.#pieces = [];
    else this.#pieces.push(piece);
  }

  take(): Input {
    const input = this.isTooLong ? TOO_LONG : Buffer.concat(this.#pieces);
    this.#pieces = [];
    this.#size = 0;
    return input;
  }
}

/** All of it as one request. It stops reading at the limit, as the input may never end. */
export async function* readWhole(chunks: Chunks): AsyncIterable<Input> {
  const whole = new Gathered();
  for await (const chunk of chunks) {
    whole.add(chunk);
    if (whole.isTooLong) break;
  }
  yield whole.take();
}

function utf16DecoderFor(start: Uint8Array): InstanceType<typeof TextDecoder> | null {
  const encoding = utf16ByMark(start);
  return encoding ? new TextDecoder(encoding) : null;
}

/** In UTF-16, which PowerShell writes, the byte of a line feed is part of other characters too. */
async function* withoutUtf16(chunks: Chunks): Chunks {
  let decoder: ReturnType<typeof utf16DecoderFor> | undefined;
  for await (const chunk of chunks) {
    if (decoder === undefined) decoder = utf16DecoderFor(chunk);
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** A request for each line. Only a line feed ends one, and it reads on only when asked. */
export async function* readLines(chunks: Chunks): AsyncIterable<Input> {
  const line = new Gathered();
  for await (const chunk of withoutUtf16(chunks)) {
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start)) >= 0; start = end + 1) {
      line.add(chunk.subarray(start, end));
      yield line.take();
    }
    line.add(chunk.subarray(start));
  }
  if (!line.isEmpty) yield line.take();
}
