import type { ExpressionFunction } from '../core/expression/functions/index.js';
import type { Validator } from '../core/validators.js';
import { isFunction, isText, type Answers } from '../core/values.js';
import type { Messages } from '../locales/registry.js';
import { dayOf } from './day.js';
import type { AuthorsCode, OptionList } from './judging/checks.js';
import { judge } from './judging/judge.js';
import { refusal, type Verdict } from './judging/verdict.js';
import { requestLanguage } from './languages.js';
import { checkElement } from './markup/mistakes.js';
import { readMarkup } from './markup/read-markup.js';
import { listUnchecked, type Unchecked } from './markup/unchecked.js';
import { Blueprint } from './model/blueprint.js';
import { Models } from './model/models.js';
import { readRequest } from './request/read-request.js';
import { BadRequest } from './request/request.js';
import { standardProperties, type StandardProperties } from './standard-schema.js';

export interface CompileOptions {
  /** The id of a `<wf-workflow>`, or of a `<form>` for all of its workflows. */
  id?: string | undefined;
  /** What the page gives to `defineValidator`, by name. */
  validators?: Record<string, Validator> | undefined;
  /** What the page gives to `defineFunction`, by name. */
  functions?: Record<string, ExpressionFunction> | undefined;
  /** The options of each choice that has a `src`, or none in the HTML, by its name there. */
  options?: Record<string, OptionList> | undefined;
  /** What a script of the page's sets as the workflow's `messages`. */
  messages?: Messages | undefined;
  /** Is told when your own code fails. By default that goes to the console. */
  onError?: ((error: unknown) => void) | undefined;
}

export interface ValidateOptions {
  /** In place of the workflow's `props` attribute. */
  props?: Answers | undefined;
  /** A language tag or an `Accept-Language` header, in place of the HTML's `lang`. */
  lang?: string | null | undefined;
  /** The user's day, as `YYYY-MM-DD` or a moment. */
  today?: string | Date | undefined;
  /** The zone that the day is taken in, such as `Europe/Paris`. By default it is the server's. */
  timeZone?: string | undefined;
  /** Lists for this request, which win over those given to `compile`. */
  options?: Record<string, OptionList> | undefined;
}

export interface CompiledForm<Value = Answers> {
  /** Takes `FormData`, `URLSearchParams`, URL-encoded text or a nested object. It never rejects. */
  readonly validate: (body: unknown, options?: ValidateOptions) => Promise<Verdict<Value>>;
  /** What the HTML can't settle, and your own code has to. */
  readonly unchecked: readonly Unchecked[];
  readonly '~standard': StandardProperties<Value>;
}

function functionsIn<Code>(option: string, byName: Record<string, Code> = {}): Map<string, Code> {
  const entries = Object.entries(byName);
  const [name] = entries.find(([, code]) => !isFunction(code)) ?? [];
  if (name !== undefined) throw new TypeError(`compile's ${option}.${name} has to be a function.`);
  return new Map(entries);
}

/** Tells of the first fault in each element, as every request may bring it again. */
function reporterFor(onError: (error: unknown) => void): Blueprint['report'] {
  const reported = new Set<string>();
  return (data, message, level) => {
    const { localName = 'input', name = '' } = data as { localName?: string; name?: string };
    const element = `<${localName}${name && ` name="${name.replace(/\d+/g, '0')}"`}>`;
    if (level === 'warn' || reported.has(element)) return;
    reported.add(element);
    onError(new Error(`${element} ${message}`));
  };
}

/** Reads a page or a fragment once, for judging any number of requests. */
export function compile<Value = Answers>(
  html: string,
  options: CompileOptions = {},
): CompiledForm<Value> {
  if (!isText(html))
    throw new TypeError("compile needs the HTML as text. Read its file as 'utf8'.");
  const { id, messages, onError = (error: unknown): void => console.error(error) } = options;
  const functions = functionsIn('functions', options.functions);
  const validators = functionsIn('validators', options.validators);
  const lists = new Map(Object.entries(options.options ?? {}));

  const { parts, elements, lang: pageLang } = readMarkup(html, id);
  for (const element of elements) checkElement(element, functions, validators);
  const models = new Models(new Blueprint(parts, functions, messages, reporterFor(onError)));
  const code: AuthorsCode = { validators, lists, onError };

  async function validate(body: unknown, given?: ValidateOptions): Promise<Verdict> {
    try {
      const { props, lang, today, timeZone, options: own } = given ?? {};
      const request = readRequest(body);
      const language = lang && isText(lang) ? requestLanguage(lang) : pageLang;
      const model = models.take(request, language, { props, today: dayOf(today, timeZone) });
      const withOwn = own && { ...code, lists: new Map([...lists, ...Object.entries(own)]) };
      const verdict = await judge(model, withOwn ?? code);
      models.release(model);
      return verdict;
    } catch (fault) {
      if (fault instanceof BadRequest) return refusal(fault.message);
      onError(fault);
      return refusal('The request could not be read.');
    }
  }

  const typed = validate as CompiledForm<Value>['validate'];
  return {
    validate: typed,
    unchecked: listUnchecked(parts, (name) => lists.has(name)),
    '~standard': standardProperties(typed),
  };
}
