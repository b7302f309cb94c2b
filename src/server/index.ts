export { compile } from './compile.js';
export { MarkupError } from './html/markup-error.js';
export { defineLocale } from '../locales/registry.js';

export type { CompiledForm, CompileOptions, ValidateOptions } from './compile.js';
export type { OptionList } from './judging/checks.js';
export type { FormErrors, Verdict } from './judging/verdict.js';
export type { Unchecked } from './markup/unchecked.js';
export type { ExpressionFunction } from '../core/expression/functions/index.js';
export type { Validator } from '../core/validators.js';
export type { Answers } from '../core/values.js';
