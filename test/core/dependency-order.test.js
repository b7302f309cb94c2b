import { expect } from '@open-wc/testing';
import { dependencyOrder } from '../../src/core/dependency-order.js';

function sort(needs) {
  const circles = [];
  const order = dependencyOrder(
    Object.keys(needs),
    (node) => needs[node] ?? [],
    (circle) => circles.push(circle),
  );
  return { order: [...order], circles };
}

describe('the order of dependencies', () => {
  it('keeps independent nodes as given', () => {
    expect(sort({ b: [], a: [] })).to.eql({ order: ['b', 'a'], circles: [] });
  });

  it('puts each node once, after all that it needs', () => {
    const { order, circles } = sort({ top: ['left', 'right'], left: ['base'], right: ['base'] });
    expect(order).to.have.members(['base', 'left', 'right', 'top']);
    expect([order[0], order[3]]).to.eql(['base', 'top']);
    expect(circles).to.eql([]);
  });

  it('reports a circle without the nodes that only lead to it, and still orders them all', () => {
    const { order, circles } = sort({ entry: ['a'], a: ['b'], b: ['a'] });
    expect(circles).to.have.length(1);
    expect(circles[0]).to.have.members(['a', 'b']);
    expect(order).to.have.members(['a', 'b', 'entry']);
    expect(order.at(-1)).to.equal('entry');
  });

  it('reports a node that needs itself', () => {
    expect(sort({ a: ['a'] })).to.eql({ order: ['a'], circles: [['a']] });
  });

  it('follows a chain of 100,000, asking each node once', () => {
    let asked = 0;
    const needsOf = (node) => (asked++, node ? [node - 1] : []);
    const order = [...dependencyOrder([99_999], needsOf, expect.fail)];
    expect(order.every((node, index) => node === index)).to.equal(true);
    expect(asked).to.equal(100_000);
  });
});
