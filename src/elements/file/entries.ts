// One file in the list, and the values that stand for such files.
import { parseJson } from '../../core/json.js';
import type { Complaint } from '../../core/server-errors.js';
import { isBlank, isObject, isText, toList, toText } from '../../core/values.js';

/** A file that the server has. Drafts store these, so the keys are part of their format. */
export interface UploadedFile {
  id: string | number;
  name?: string;
  size?: number | undefined;
}

/** @sealed */
export interface Entry {
  name: string;
  size: number | undefined;
  /** There is none for one that has come by its id alone. */
  file?: File;
  id?: string;
  /** An empty file of its name. */
  standIn?: File;
  /** While it is being uploaded, or is in the queue for that. */
  transfer?: AbortController | undefined;
  /** From 0 to 1. */
  progress?: number;
  /** Its upload has failed, for these reasons if the server gave any. */
  failure?: Complaint[] | undefined;
}

export const entryFor = (file: File): Entry => ({ name: file.name, size: file.size, file });

/** It holds for an entry from a draft too, which has no date. */
export const isSameFile = ({ name, size, file }: Entry, other: File): boolean =>
  name === other.name && size === other.size && (!file || file.lastModified === other.lastModified);

function uploadedEntry(given: unknown): Entry[] {
  const { id, name, size } = isObject(given) ? given : ({ id: given } as Record<string, unknown>);
  if (typeof id !== 'number' && (!isText(id) || isBlank(id))) return [];
  const isSize = typeof size === 'number' && size >= 0;
  return [{ id: `${id}`, name: toText(name) || `${id}`, size: isSize ? size : undefined }];
}

/** Reads `File`s, and if it `takesIds`, ids and `UploadedFile`s. An attribute has them as JSON. */
export function toEntries(value: unknown, takesIds: boolean): Entry[] {
  const given = isText(value) && /^\s*[[{]/.test(value) ? (parseJson(value) ?? value) : value;
  return (given instanceof FileList ? [...given] : toList(given)).flatMap((item) => {
    if (item instanceof File) return entryFor(item);
    return takesIds ? uploadedEntry(item) : [];
  });
}

/** What `toEntries` makes an uploaded entry from again. */
export const toKept = ({ id, name, size }: Entry): UploadedFile | string =>
  name === id && size === undefined ? id : { id: id!, name, size };

export const isSameList = (first: unknown[], second: unknown[]): boolean =>
  first.length === second.length && first.every((item, index) => item === second[index]);
