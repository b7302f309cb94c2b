import { badExpression } from './bad-expression.js';
import { badPattern } from './bad-pattern.js';
import { circle } from './circle.js';
import { duplicateName } from './duplicate-name.js';
import { laterAnswer } from './later-answer.js';
import { listComparison } from './list-comparison.js';
import { minAboveMax } from './min-above-max.js';
import { missingLabel } from './missing-label.js';
import { missingName } from './missing-name.js';
import { neverTrue } from './never-true.js';
import { notMultipart } from './not-multipart.js';
import { selfClosed } from './self-closed.js';
import { slowPattern } from './slow-pattern.js';
import { unknownAttribute } from './unknown-attribute.js';
import { unknownElement } from './unknown-element.js';
import { unknownName } from './unknown-name.js';
import { unknownOption } from './unknown-option.js';
import { unknownValue } from './unknown-value.js';
import type { Rule } from './rule.js';

/** One that yields to others comes after them. */
export const RULES: Rule[] = [
  badExpression,
  unknownName,
  unknownElement,
  unknownAttribute,
  unknownValue,
  unknownOption,
  listComparison,
  neverTrue,
  laterAnswer,
  circle,
  duplicateName,
  selfClosed,
  missingLabel,
  missingName,
  minAboveMax,
  badPattern,
  slowPattern,
  notMultipart,
];
