import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';

/** The words stand in quotes, before the voice's settings. */
const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|None$)/gms;

/** What Orca has said, from its debug log. */
export class SpeechLog {
  #position = 0;
  #said = [];

  constructor(path) {
    this.path = path;
  }

  /** Every utterance so far. */
  read() {
    if (!existsSync(this.path)) return [];
    const file = openSync(this.path);
    const bytes = Buffer.alloc(fstatSync(file).size - this.#position);
    readSync(file, bytes, 0, bytes.length, this.#position);
    closeSync(file);
    const wholeLines = bytes.subarray(0, bytes.lastIndexOf('\n') + 1);
    this.#position += wholeLines.length;
    for (const [, words] of String(wholeLines).matchAll(SPEECH)) this.#said.push(words.trim());
    return this.#said;
  }
}
