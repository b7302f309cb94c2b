// In this order, each element is upgraded after those that can stand around it.
export { WfWorkflow } from './elements/workflow/index.js';
export { WfStep } from './elements/step/index.js';
export { WfGroup } from './elements/group/index.js';
export { WfRepeat } from './elements/repeat/index.js';
export { WfChoice } from './elements/choice/index.js';
export { WfRanking } from './elements/ranking/index.js';
export { WfMatrix } from './elements/matrix/index.js';
export { WfRow } from './elements/row/index.js';
export { WfRating } from './elements/rating/index.js';
export { WfOption } from './elements/option/index.js';
export { WfInput } from './elements/input/index.js';
export { WfDate } from './elements/date/index.js';
export { WfFile } from './elements/file/index.js';
export { WfOutput } from './elements/output/index.js';
export { WfSummary } from './elements/summary/index.js';

export { defineValidator } from './dom/workflow/validators.js';
export { defineFunction } from './dom/page/own-functions.js';
export { useJQuery } from './features/jquery/index.js';
export { defineLocale } from './locales/registry.js';

export type { Condition } from './core/form/given-data.js';
export type { WfError } from './core/form/error-lists.js';
export type { Reason } from './core/navigator.js';
export type { Answers } from './core/values.js';
export type { WfEventMap, WfMoveDetail, WfWaitDetail } from './dom/page/events.js';
export type { ExpressionFunction } from './core/expression/functions/index.js';
export type { DraftStorage, StepData } from './dom/workflow/property-types.js';
export type { StandardSchema } from './dom/workflow/validators.js';
export type { Validator } from './core/validators.js';
export type { OptionData } from './core/questions/offers.js';
export type { UploadedFile } from './elements/file/entries.js';
export type { MatrixValue } from './elements/matrix/row-values.js';
export type { Message, MessageKey, Messages } from './locales/registry.js';
