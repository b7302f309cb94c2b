import { isFile } from '../../core/form/control-values.js';
import { fieldElement } from '../../dom/controls/page-control.js';
import { report } from '../../dom/page/console.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formAround } from '../../dom/page/form-around.js';
import type { PageForm } from '../../dom/page/page-form.js';
import { formMember } from '../../dom/sending/form-settings.js';

const MULTIPART = 'multipart/form-data';

function sendsFiles(form: HTMLFormElement): boolean {
  const method = formMember(form, 'method');
  return (
    (method === 'post' && formMember(form, 'enctype') === MULTIPART) ||
    // A dialog's form sends nothing, and React gives an action of its own the files themselves.
    method === 'dialog' ||
    formMember(form, 'action').startsWith('javascript:') ||
    !!form.querySelector(`[formenctype='${MULTIPART}' i]`) ||
    !!form.closest(`[hx-encoding],[data-hx-encoding],[enctype='${MULTIPART}' i][hx-post]`)
  );
}

/** Any other form sends a file's name alone, and most servers accept that without a word. */
export function reportUnsentFiles({ top, contents }: PageForm): void {
  const files = [...contents.controls].filter((control) => control.name && isFile(control));
  const form = files.length && formAround(elementOf(top));
  if (!(form instanceof HTMLFormElement) || sendsFiles(form)) return;
  for (const { field } of files)
    report(
      fieldElement(field),
      `takes a file, but its form would send only the file's name. Give the <form> method="post" and enctype="${MULTIPART}".`,
    );
}
