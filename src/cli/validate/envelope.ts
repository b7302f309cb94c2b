// A body together with what the caller knows of its request.
import { isRecord } from '../../core/json.js';
import { isText, type Answers } from '../../core/values.js';
import type { ValidateOptions } from '../../server/compile.js';
import { BadRequest } from '../../server/request/request.js';
import { didYouMean } from '../read-call.js';
import { parseBody, parseObject, type Body } from './body.js';
import { withFiles } from './files.js';

export interface Opened {
  body: unknown;
  /** Only those that it gives. */
  options: ValidateOptions;
}

type Member = [fits: (value: unknown) => boolean, kind: string];

const TEXT: Member = [isText, 'text'];
const OBJECT: Member = [isRecord, 'an object'];
const MEMBERS: Record<string, Member> = {
  body: [(value) => isText(value) || isRecord(value), 'text or an object'],
  files: OBJECT,
  props: OBJECT,
  lang: TEXT,
  today: TEXT,
  timeZone: TEXT,
};

/** Less those that are `null`, which is how other languages write what is absent. */
function membersOf(envelope: Answers): Answers {
  const members: Answers = {};
  for (const [name, value] of Object.entries(envelope)) {
    if (!Object.hasOwn(MEMBERS, name)) {
      const fix = didYouMean(name, Object.keys(MEMBERS));
      throw new BadRequest(`The envelope can't have "${name.slice(0, 80)}". ${fix}`);
    }
    const [fits, kind] = MEMBERS[name]!;
    // PHP writes an empty object as an empty list.
    const given = Array.isArray(value) && !value.length ? {} : value;
    if (given === null) continue;
    if (!fits(given)) throw new BadRequest(`The envelope's ${name} has to be ${kind}.`);
    members[name] = given;
  }
  return members;
}

export function openEnvelope(text: string): Opened {
  const { body: given, files, ...options } = membersOf(parseObject(text, 'The envelope'));
  if (given === undefined) throw new BadRequest('The envelope has no body.');
  const body = isText(given) ? parseBody(given) : (given as Body);
  return { body: files ? withFiles(body, files) : body, options };
}
