import { expect } from '@open-wc/testing';
import { getAt, parseName, setAt } from '../../src/core/names.js';

describe('a nested field name', () => {
  it('finds the same answer in bracket and dot spelling', () => {
    const answers = setAt({}, parseName('guests[0][age]'), 7);
    expect(answers).to.deep.equal({ guests: [{ age: 7 }] });
    expect(getAt(answers, parseName('guests[0].age'))).to.equal(7);
  });
});
