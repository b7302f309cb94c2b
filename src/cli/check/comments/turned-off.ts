import type { Span } from '../finding.js';
import type { Tag } from '../markup/tag.js';
import { countBefore } from '../sorted.js';
import type { Comment } from './read-comments.js';

const startOf = ({ start }: Span): number => start;
const byStart = (first: Span, second: Span): number => first.start - second.start;

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.sort(byStart)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** Where one rule is off, given the comments that name it. */
function spansOf(comments: Comment[], tags: Tag[]): Span[] {
  const spans: Span[] = [];
  let open: Span | undefined;
  for (const { at, command } of comments) {
    const next = tags[countBefore(tags, at.end, startOf)];
    if (command === 'wf-check-disable-next' && next) spans.push(next);
    if (command === 'wf-check-disable-file') spans.push({ start: 0, end: Infinity });
    if (command === 'wf-check-disable' && !open) {
      open = { start: at.end, end: Infinity };
      spans.push(open);
    }
    if (command === 'wf-check-enable' && open) {
      open.end = at.start;
      open = undefined;
    }
  }
  return merged(spans);
}

/** Tells whether the comments have turned a rule off at an offset. */
export function turnedOff(
  comments: Comment[],
  tags: Tag[],
): (rule: string, offset: number) => boolean {
  const written = tags.filter(({ start, end }) => end > start).sort(byStart);
  const byRule = new Map<string, Span[]>();
  return (rule, offset) => {
    const isForRule = ({ rules, mistake }: Comment): boolean => !mistake && rules.includes(rule);
    if (!byRule.has(rule)) byRule.set(rule, spansOf(comments.filter(isForRule), written));
    const spans = byRule.get(rule)!;
    return offset < (spans[countBefore(spans, offset + 1, startOf) - 1]?.end ?? 0);
  };
}
