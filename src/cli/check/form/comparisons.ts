import type { Syntax } from '../../../core/expression/syntax.js';
import type { Path } from '../../../core/names.js';
import type { Answer } from '../../claims/claim.js';
import type { Answers } from './answers.js';
import { lookUp, type Formula } from './formulas.js';

/** A name on one side of `==`, `!=` or `in`. */
export interface Comparison {
  symbol: string;
  path: Path;
  answer: Answer;
  isOnLeft: boolean;
  other: Syntax;
  otherAnswer: Answer;
}

export function comparisonsIn({ uses }: Formula, answers: Answers): Comparison[] {
  return uses.flatMap(({ syntax, scope }) => {
    if (syntax.kind !== 'operation' || !/^(==|!=|in)$/.test(syntax.symbol)) return [];
    const { symbol, left, right } = syntax;
    const answerOf = (side: Syntax): Answer => answers.of(lookUp(side, scope));
    return [left, right].flatMap((side, index) => {
      if (side.kind !== 'name') return [];
      const other = index ? left : right;
      const [answer, otherAnswer] = [answerOf(side), answerOf(other)];
      return { symbol, path: side.path, answer, isOnLeft: !index, other, otherAnswer };
    });
  });
}
