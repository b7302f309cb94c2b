// Which answers a draft may hold.
import { isFile, isHidden } from '../../core/form/control-values.js';
import type { Answer } from '../../core/form/tree.js';
import { rowsAround } from '../../core/questions/row.js';
import { onPage } from '../../dom/controls/page-control.js';

/** It is in a hidden input that nobody fills in, such as a token or a record's id. */
export const isUnseen = ({ controls }: Answer): boolean =>
  controls.length > 0 &&
  controls.map(onPage).every((it) => isHidden(it) && it.box === it.data && !it.field.readOwn);

/** Secrets and files stay out of drafts. Of a name in several branches, only the files' branch does. */
export const isPrivate = ({ secret, branches, controls }: Answer): boolean =>
  secret || (!branches && controls.some(isFile));

/** Only outputs have its name, though a field of that name may yet come. */
export const isWorkedOut = ({ controls, nodes }: Answer): boolean =>
  !controls.length && nodes.every((node) => node.isCalculated);

/** The server renders its hidden inputs afresh, but those in a row have to move with the row. */
export const isStorable = (answer: Answer): boolean =>
  !isPrivate(answer) && (!isUnseen(answer) || rowsAround(answer.node).length > 0);
