/**
 * Orders `nodes` and all that they need so that each comes after its needs. A circle is cut where
 * it returns to its earliest node, which is reported.
 */
export function dependencyOrder<Node>(
  nodes: Iterable<Node>,
  needsOf: (node: Node) => Node[],
  onCircle: (circle: Node[]) => void,
): Set<Node> {
  const ordered = new Set<Node>();
  // A stack of our own, as a long chain of conditions would overflow the call stack.
  const trail: Node[] = [];
  const waiting = new Map<Node, Node[]>();
  const enter = (node: Node): void => {
    if (waiting.has(node)) onCircle(trail.slice(trail.indexOf(node)));
    else if (!ordered.has(node)) {
      trail.push(node);
      waiting.set(node, [...needsOf(node)]);
    }
  };

  for (const first of nodes) {
    enter(first);
    while (trail.length) {
      const node = trail.at(-1)!;
      const needs = waiting.get(node)!;
      if (needs.length) enter(needs.pop()!);
      else {
        waiting.delete(node);
        ordered.add(trail.pop()!);
      }
    }
  }
  return ordered;
}
