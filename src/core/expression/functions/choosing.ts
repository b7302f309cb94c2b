import { compile } from '../compile.js';
import { isTruthy } from '../operators.js';
import { ofValues, type Library } from './definition.js';
import { answeredItems } from './items.js';

export const CHOOSING: Library = {
  if: {
    takes: [3, 3],
    compile(inputs, scope) {
      const [test, then, otherwise] = inputs.map((input) => compile(input, scope));
      return (rank) => (isTruthy(test!(rank)) ? then! : otherwise!)(rank);
    },
  },
  answered: ofValues(1, 1, (value) => answeredItems(value).length > 0),
};
