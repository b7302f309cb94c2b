// The mistakes that would make a server judge by rules other than the author's.
import { checkCall } from '../../core/expression/functions/definition.js';
import { functionNamed, type ExpressionFunction } from '../../core/expression/functions/index.js';
import { parseExpression } from '../../core/expression/parse.js';
import { validatorNames } from '../../core/validators.js';
import { attributeOf, placeOf, type Element } from '../html/elements.js';
import { expressionsOf } from '../html/expressions.js';
import { MarkupError } from '../html/markup-error.js';

function checkExpression(source: string, functions: ReadonlyMap<string, ExpressionFunction>): void {
  for (const call of parseExpression(source).calls) {
    const definition = functionNamed(call.name, functions);
    if (definition) checkCall(call, definition);
    else
      throw new SyntaxError(
        `Unknown function "${call.name}". Check the spelling, or pass it to compile in \`functions\``,
      );
  }
}

/** Throws a `MarkupError` for a bad expression, or a function or a validator that is not given. */
export function checkElement(
  element: Element,
  functions: ReadonlyMap<string, ExpressionFunction>,
  validators: ReadonlyMap<string, unknown>,
): void {
  const refuse = (attribute: string, message: string): never => {
    throw new MarkupError(`<${element.tagName}> ${message}.`, placeOf(element, attribute));
  };
  for (const { attribute, source } of expressionsOf(element)) {
    try {
      checkExpression(source, functions);
    } catch (fault) {
      const written = `${attribute}="${source.slice(0, 80)}"`;
      refuse(attribute, `${written} needs correcting. ${(fault as Error).message}`);
    }
  }
  for (const name of validatorNames(attributeOf(element, 'validator') ?? ''))
    if (!validators.has(name))
      refuse(
        'validator',
        `has the unknown validator "${name}". Pass it to compile in \`validators\``,
      );
}
