import { say } from '../../core/form/wording.js';
import { MAX_FILES, overLimit } from '../../core/limits.js';
import { FileQuestion, type FileAttributes } from '../../core/questions/file.js';
import { report } from '../../dom/page/console.js';
import { entryFor, isSameFile, isSameList, toEntries, toKept, type Entry } from './entries.js';

/** Words why a file was not added. It is asked at each drawing, as the language may change. */
type Refusal = () => string | undefined;

/** A file question in a page, which also knows the files that have no id yet, and all their names. */
export class Attachments extends FileQuestion<HTMLElement & FileAttributes> {
  entries: Entry[] = [];
  /** Those of the last pick. They block nothing, since their files are not in the list. */
  refusals: Refusal[] = [];
  /** While files are on their way. */
  arrival: Promise<void> | undefined;

  /** Its files, or with `upload` the ids that it has so far. */
  get items(): (File | string)[] {
    return this.entries.flatMap(({ id, file }) => (this.data.upload ? id : file) ?? []);
  }

  override keptValue = (): unknown => {
    const kept = this.entries.filter(({ id }) => id).map(toKept);
    if (!this.data.upload) return undefined;
    return this.data.multiple ? kept : kept[0];
  };

  override pending(): Promise<void> | undefined {
    return this.arrival;
  }

  override emptyValue(): unknown {
    return this.data.closest('fieldset[disabled]') ? undefined : super.emptyValue();
  }

  override fileNames(): string[] {
    const { upload, multiple } = this.data;
    if (!upload) return super.fileNames();
    return this.entries.slice(multiple ? 0 : -1).map(({ name }) => name);
  }

  override ownRule(): string | undefined {
    const failed = this.entries.find(({ failure }) => failure);
    return failed ? say(this, 'uploadFailed', { name: failed.name }) : super.ownRule();
  }

  /** Makes these its entries, and stops the uploads of those that go. */
  keep(entries: Entry[]): void {
    for (const entry of this.entries) if (!entries.includes(entry)) entry.transfer?.abort();
    this.entries = entries;
  }

  /** Adds the files that it can take, and gives their entries. It refuses the others by name. */
  add(files: File[], folders: string[] = []): Entry[] {
    const { multiple, upload } = this.data;
    const added: Entry[] = [];
    const entries = multiple ? [...this.entries] : [];
    this.refusals = folders.map((name) => () => say(this, 'fileFolder', { name }));
    for (const file of files) {
      const twin = entries.find((entry) => isSameFile(entry, file));
      const refusal = !twin?.failure && this.#refusalOf(file, twin, entries.length);
      if (refusal) this.refusals.push(refusal);
      else {
        const entry = entryFor(file);
        entries.splice(twin ? entries.indexOf(twin) : entries.length, 1, entry);
        added.push(entry);
      }
    }
    // The server may yet refuse the new file, so the one that it has taken stays until then.
    const earlier = upload && !multiple ? this.entries.filter(({ id }) => id) : [];
    if (added.length) this.keep([...earlier, ...entries]);
    return added;
  }

  /** Takes a value from a script, a draft or the markup. */
  write(value: unknown): void {
    const { multiple, upload } = this.data;
    const given = toEntries(value, !!upload).slice(0, multiple ? undefined : 1);
    if (given.length > MAX_FILES)
      return report(this.data, `${overLimit('The value', `${MAX_FILES} files`).message}.`);
    const { entries, items } = this;
    const wanted = given.map((entry) => {
      const known = entries.find(({ id, file }) =>
        entry.id ? id === entry.id : file === entry.file,
      );
      const isBare = !entry.id || entry.name === entry.id;
      return known && isBare ? known : Object.assign(known ?? entry, entry);
    });
    // A framework gives back what it has read, which lacks the files that are on their way.
    const isEcho = isSameList(
      given.map(({ id }) => id),
      items,
    );
    if (!upload) return this.keep(wanted);
    if (isEcho) return;
    const unsent = multiple && given.some(({ id }) => id) ? entries.filter(({ id }) => !id) : [];
    const fresh = wanted.filter((entry) => !entry.id && !entries.includes(entry));
    this.keep([...new Set([...wanted, ...unsent])].filter((entry) => !fresh.includes(entry)));
    this.add(fresh.map(({ file }) => file!));
  }

  #refusalOf(file: File, twin: Entry | undefined, count: number): Refusal | undefined {
    const { name } = file;
    const { most } = this;
    if (this.faultOf(file)) return () => this.faultOf(file);
    if (twin) return () => say(this, 'fileTwice', { name });
    if (count < most) return undefined;
    return () => `${say(this, 'fileRefused', { name })} ${say(this, 'filesMax', { n: most })}`;
  }
}
