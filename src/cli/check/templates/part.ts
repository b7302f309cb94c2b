// What a template language adds to HTML, as far as the rules need to know it.
import type { Span } from '../finding.js';
import type { Source } from './source.js';

/** Where in the HTML something stands. `raw` is the content of a script, a style or a text area. */
export type Context = 'text' | 'tag' | 'value' | 'raw' | 'comment';

export interface Meaning {
  /** How many blocks it ends, and how many it then begins. An `else` does one of each. */
  closes?: number;
  opens?: number;
  /** What it puts in the page. A `variable` may hold either of the others. */
  gives?: 'text' | 'variable' | 'markup';
  isComment?: boolean;
}

export interface Part extends Span, Meaning {
  context: Context;
  code: string;
}

export interface Reading extends Meaning {
  end: number;
}

/** Reads the part that begins at an offset, if one does. */
export type Reader = (source: Source, at: number, context: Context) => Reading | undefined;

export const COMMENT: Meaning = { isComment: true };
export const OPEN: Meaning = { opens: 1 };
export const ELSE: Meaning = { closes: 1, opens: 1 };
export const CLOSE: Meaning = { closes: 1 };
export const TEXT: Meaning = { gives: 'text' };
export const MARKUP: Meaning = { gives: 'markup' };

/** Stands for each character of a part in the text that is parsed. */
export const HOLE = '\ufffc';

/** Translations, addresses and tokens. */
const GIVES_TEXT =
  /^\s*(echo\s+)?(["'][^"'<]*["']\s*($|\|)|(_|__|_e|t|l|I18n\.t|n?gettext|trans|url|url_for|path|link_to|image_tag|route|asset|old|e|h|htmlspecialchars|esc_html\w*|number_\w+)[\s(]|\w*Localizer\[|(Html\.)?(csrf|AntiForgery))/;
const IS_MESSAGE = /^\s*\$?(errors?|messages?)\b|\.(\w*errors|help_text|label|value)\s*($|[|.])/;
const IS_VARIABLE = /^\s*(echo\s+)?[@$.]?\w+((\??\.|->)\w+|\[[^\]]*\])*\s*(\|[^]*|;\s*)?$/;
const HINTS_AT_FIELDS =
  /form(?!at)|field|input|widget|slot|content|html|body|child|render|safe|raw|yield|question|step|\bf\./i;

/** What an expression that is printed may give. */
export function printed(code: string): Meaning {
  if (GIVES_TEXT.test(code) || IS_MESSAGE.test(code)) return TEXT;
  return IS_VARIABLE.test(code) && !HINTS_AT_FIELDS.test(code) ? { gives: 'variable' } : MARKUP;
}
