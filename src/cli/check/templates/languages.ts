// Which template language a file is in.
import { readBlade } from './blade.js';
import { readDjangoComment, readDjangoTag } from './django.js';
import { readDollar, readPercent, readPhp } from './embedded-code.js';
import { readEscapedMustache, readMustache } from './mustaches.js';
import type { Reader } from './part.js';
import { readBraceBlock, readRazor } from './razor.js';
import { readSvelte } from './svelte.js';

export interface Language {
  readers: Reader[];
  /**
   * A compiler reads its tags, and not the browser. So `<wf-input />` is closed, `showIf` sets a
   * property, and `<Input>` is a component.
   */
  isCompiled?: boolean;
}

/** The files that are read in a folder. */
export const MARKUP_FILE =
  /\.(html?|dtl|djhtml|jinja2?|j2|twig|njk|liquid|erb|ejs|hbs|handlebars|mustache|php|phtml|cshtml|razor|vue|svelte|gohtml|tmpl)$/i;

/** Files whose markup is in strings or in another syntax, and would be misread as HTML. */
export const OTHER_FILE = /\.([cm]?[jt]sx?|mdx?|astro|heex|py|rb|json)$/i;

/** Any of these may be in a file named `.html`, and none of them means anything in plain HTML. */
const COMMON = [readMustache, readDjangoTag, readDjangoComment, readPercent, readPhp, readDollar];

const ANGULAR_SYNTAX =
  /\s(\*ng[A-Z]\w*|\[\(?[\w.-]+\)?\]|\([\w.-]+\)|formControlName)="|^[ \t]*@(if|for|switch) ?\(.*\{$/m;

export function languageOf(file: string, text: string): Language {
  const is = (ending: RegExp): boolean => ending.test(file.toLowerCase());
  if (is(/\.vue$/)) return { readers: [readEscapedMustache], isCompiled: true };
  if (is(/\.svelte$/)) return { readers: [readSvelte], isCompiled: true };
  if (is(/\.(cshtml|razor)$/))
    return { readers: [readBraceBlock, readRazor], isCompiled: is(/\.razor$/) };
  if (is(/\.blade\.php$/)) return { readers: [readMustache, readBlade, readPhp] };
  if (is(/\.component\.html$/))
    return { readers: [readEscapedMustache, readBraceBlock], isCompiled: true };
  const mayBeAngular = !/<!doctype/i.test(text) && ANGULAR_SYNTAX.test(text);
  if (mayBeAngular) return { readers: [...COMMON, readBraceBlock], isCompiled: true };
  return { readers: COMMON };
}
