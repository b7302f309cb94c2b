// The files that an envelope describes. A form's rules ask only for a name, a size and a type.
import { isRecord } from '../../core/json.js';
import { isText, toList } from '../../core/values.js';
import { BadRequest } from '../../server/request/request.js';
import type { Body } from './body.js';

/** Its method makes it a file to the server, and JSON shows its three members. */
class DescribedFile {
  constructor(
    readonly name: string,
    readonly size: number,
    readonly type: string,
  ) {}

  arrayBuffer(): Promise<never> {
    return Promise.reject(new TypeError("The command is not given a file's content."));
  }
}

function toFile(given: unknown): DescribedFile {
  const { name, size, type } = isRecord(given) ? given : ({} as Record<string, unknown>);
  const isSize = typeof size === 'number' && Number.isSafeInteger(size) && size >= 0;
  if (!isText(name) || !isSize || !(type == null || isText(type)))
    throw new BadRequest("Each of the envelope's files has to be { name, size, type }.");
  return new DescribedFile(name, size, type?.toLowerCase() ?? '');
}

/** As much of `FormData` as the server asks for. The real one takes only files with content. */
function formDataOf(text: string, files: [string, DescribedFile[]][]): object {
  const entries = new URLSearchParams(text);
  return {
    getAll: (name: string): string[] => entries.getAll(name),
    forEach(visit: (value: unknown, name: string) => void): void {
      entries.forEach(visit);
      for (const [name, list] of files) for (const file of list) visit(file, name);
    },
  };
}

/** `byName` has a file, or a list of them, for each posted name. */
export function withFiles(body: Body, byName: object): object {
  const files = Object.entries(byName).map(([name, given]): [string, DescribedFile[]] => [
    name,
    toList(given).map(toFile),
  ]);
  if (isText(body)) return formDataOf(body, files);
  // A field for one file refuses a list, even a list of one.
  const values = files.map(([name, list]) => [name, list.length > 1 ? list : list[0]]);
  return { ...body, ...Object.fromEntries(values) };
}
