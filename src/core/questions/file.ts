import { isFile } from '../form/control-values.js';
import type { FieldAttributes } from '../form/given-data.js';
import { Field, type Control } from '../form/tree.js';
import { say } from '../form/wording.js';
import { MAX_FILES } from '../limits.js';
import { isBlank, isText } from '../values.js';
import { formatSize, parseSize } from './file-sizes.js';
import { isAccepted, nameTypes } from './file-types.js';

export interface FileAttributes extends FieldAttributes {
  readonly accept?: string;
  readonly maxSize?: string;
  readonly multiple?: boolean;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly upload?: string;
}

/** A question for files. A file input holds them, or with `upload`, hidden inputs hold their ids. */
export class FileQuestion<Data extends FileAttributes = FileAttributes> extends Field<Data> {
  override hasCountLimits = true;

  /** The most files that it takes. */
  get most(): number {
    const { data, live } = this;
    return data.multiple ? Math.min(Number(live?.max ?? data.max ?? MAX_FILES), MAX_FILES) : 1;
  }

  /** The name of each of its files. A post has only the ids of those that have been uploaded. */
  fileNames(): string[] {
    return this.#items().map((item) => (isText(item) ? item : item.name));
  }

  /** Why it doesn't take this file, whatever others it has. */
  faultOf(file: Pick<File, 'name' | 'size' | 'type'>): string | undefined {
    const { name, size } = file;
    const { accept, maxSize } = this.data;
    if (!isAccepted(file, accept)) {
      const types = nameTypes(accept, this.lang);
      const fault = say(this, 'fileType', { name });
      return types ? `${fault} ${say(this, 'fileTypes', { types })}` : fault;
    }
    if (!size) return say(this, 'fileEmpty', { name });
    const limit = parseSize(maxSize);
    return limit && size > limit
      ? say(this, 'fileSize', { name, limit: formatSize(limit, this.lang) })
      : undefined;
  }

  override emptyValue(): unknown {
    if (this.data.disabled) return undefined;
    return this.data.multiple ? [] : null;
  }

  override readOwn(controls: readonly Control[]): unknown {
    const items = itemsIn(controls);
    return this.data.multiple ? items : (items[0] ?? null);
  }

  override ownRule(): string | undefined {
    const { data, live, most } = this;
    const count = this.fileNames().length;
    if (!count && (data.required || this.isRequiredNow)) return say(this, 'requiredFile');
    if (count > most) return say(this, 'filesMax', { n: most });
    for (const item of this.#items()) {
      const fault = !isText(item) && this.faultOf(item);
      if (fault) return fault;
    }
    const fewest = data.multiple ? Number(live?.min ?? data.min ?? 0) : 0;
    return count < fewest ? say(this, 'filesMin', { n: fewest }) : undefined;
  }

  override ownText(): string {
    return this.fileNames().join(', ');
  }

  /** All that has been posted, even where `value` has room for one. */
  #items(): (File | string)[] {
    return itemsIn(this.controls.filter((control) => isFile(control) !== !!this.data.upload));
  }
}

const itemsIn = (controls: readonly Control[]): (File | string)[] =>
  controls
    .flatMap<File | string>((control) =>
      isFile(control) ? Array.from(control.data.files ?? []) : (control.data.value ?? ''),
    )
    .filter((item) => !isBlank(item));
