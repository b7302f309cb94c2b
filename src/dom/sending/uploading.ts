// Where `features/uploads` plugs in.
import type { Field, Problem } from '../../core/form/tree.js';
import type { Complaint } from '../../core/server-errors.js';
import type { PageWorkflow } from '../page/page-workflow.js';

/** @sealed */
export interface Upload {
  file: File;
  /** The `<wf-file>`. */
  field: Field;
  address: string;
  signal: AbortSignal;
  /** Is told what share of the file has been sent, from 0 to 1. */
  onProgress(share: number): void;
}

/** @sealed */
export interface UploadsFeature {
  onScan(form: never): void;
  /** Gives the file's id, or else what went wrong. It never rejects. */
  send(upload: Upload): Promise<string | Complaint[]>;
  /** Whether any of these fields is on the path, and has a file on its way. */
  isUnderWay(fields: Field[]): boolean;
  /** If so, waits for those files. Then gives the rules that are broken, or else `goOn`'s problems. */
  hold(
    workflow: PageWorkflow,
    fields: Field[],
    cancel: AbortSignal,
    goOn: () => Promise<Problem[]>,
  ): Promise<Problem[]> | undefined;
}

declare module '../page/features.js' {
  interface Features {
    uploads?: UploadsFeature;
  }
}
