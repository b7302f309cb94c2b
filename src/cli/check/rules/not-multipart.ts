import { typeOf } from '../form/fields.js';
import { named, type Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import type { Rule } from './rule.js';

const MULTIPART = 'multipart/form-data';

const SENDS_BY_SCRIPT = /FormData|wf-submit|\.enctype|['"]enctype['"]/;

/** A listener or a library sends the form, in a way of its own. */
const sendsItself = (name: string): boolean =>
  /submit|^(use:|wire:|(data-)?hx-encoding$|formgroup|\[formgroup)/.test(name) &&
  !/label/.test(name);

function postsFile(tag: Tag): boolean {
  if (!tag.mayHave('name') || tag.mayHave('form')) return false;
  return tag.name === 'wf-file' ? !tag.mayHave('upload') : typeOf(tag) === 'file';
}

function maySendFiles(form: Tag): boolean {
  const method = form.get('method')?.toLowerCase();
  const mayPost =
    method === 'post' ||
    form.isDecided('method') ||
    form.hasAny((name) => /^asp-|hx-(post|put|patch)$/.test(name));
  const mayBeMultipart = (tag: Tag, name: string): boolean =>
    tag.decided.has(name) || tag.get(name)?.toLowerCase() === MULTIPART;
  return (
    (mayPost && (mayBeMultipart(form, 'enctype') || form.isDecided('enctype'))) ||
    method === 'dialog' ||
    !!form.get('action')?.startsWith('javascript:') ||
    // Another branch of the template may have another <form>.
    form.isTangled ||
    !!form.around((tag) => tag.has('hx-encoding') || tag.has('data-hx-encoding')) ||
    [form, ...form.inside()].some(
      (tag) => tag.hasAny(sendsItself) || mayBeMultipart(tag, 'formenctype'),
    )
  );
}

function isInPlainForm(tag: Tag, known: Map<Tag, boolean>): boolean {
  const form = tag.around(named('form'));
  if (form && !known.has(form)) known.set(form, !maySendFiles(form));
  return !!known.get(form!);
}

export const notMultipart: Rule = {
  name: 'not-multipart',
  severity: 'error',
  *find({ tags, scripts }: Page) {
    if (scripts.has(SENDS_BY_SCRIPT)) return;
    const known = new Map<Tag, boolean>();
    for (const tag of tags.filter((it) => postsFile(it) && isInPlainForm(it, known))) {
      const fix = `Give the <form> method="post" and enctype="${MULTIPART}".`;
      yield { at: tag.nameSpan, message: `Its form would send only this file's name. ${fix}` };
    }
  },
};
