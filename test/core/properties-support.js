// Shared by the property tests. The seed is fixed, so a failure is the change's and not the day's.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';

fc.configureGlobal({ seed: 1, numRuns: 400 });

export const PROTOTYPE_KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'valueOf'];

/** Any UTF-16, lone surrogates too. */
export const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) }),
);

/** Text made mostly of `pieces`, which gets much further into a parser than noise does. */
export const textOf = (pieces, maxLength = 20) =>
  fc
    .array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 12 }, anyText), {
      maxLength,
      size: 'max',
    })
    .map((parts) => parts.join(''));

/** What `JSON.parse` can give, with keys mostly from `keys`. */
export const jsonWith = (keys, leaf = fc.jsonValue({ maxDepth: 0 })) =>
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      leaf,
      fc.array(tie('node'), { maxLength: 3 }),
      tie('record'),
      tie('record'),
    ),
    record: fc
      .array(fc.tuple(fc.constantFrom(...keys, ...PROTOTYPE_KEYS), tie('node')), { maxLength: 4 })
      .map(Object.fromEntries),
  })).node;

/** Gives what `work` gives, or `undefined` if it throws an error that matches `named`. */
export function resultOrNamed(work, named) {
  try {
    return work();
  } catch (error) {
    expect(String(error)).to.match(named);
    return undefined;
  }
}

const builtIns = () =>
  [Object, Array, Function, String].flatMap((kind) => [kind, kind.prototype]).map(Reflect.ownKeys);

/** `fc.assert`, which also fails if a built-in has gained a key. */
export function forAll(...parameters) {
  const before = builtIns();
  const check = parameters.pop();
  fc.assert(fc.property(...parameters, (...values) => void check(...values)));
  expect(builtIns()).to.deep.equal(before);
}
