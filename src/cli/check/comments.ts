// Comments that turn rules off.
import type { Span } from './finding.js';
import type { Markup } from './markup/read-markup.js';
import { fixAmong, quoted, type Fault } from './rules/rule.js';
import { countBefore } from './sorted.js';

const COMMANDS = ['disable-next', 'disable', 'enable', 'disable-file'];

/** The names of rules end at a reason, which follows `--`, or at the comment's own end. */
const COMMENT =
  /^\W*(?:(?:php|comment)\W+)?wf-check-([a-z]+(?:-[a-z]+)*)((?:[\s,]+[a-z]+(?:-[a-z]+)*)*)/;

/** Where each rule is off. */
export class Comments {
  /** Mistakes in the comments themselves. */
  readonly faults: Fault[] = [];
  /** By rule, in order, with none overlapping. */
  readonly #off: Map<string, Span[]>;

  constructor({ text, comments, tags }: Markup, rules: string[]) {
    const spans = new Map<string, Span[]>(rules.map((rule) => [rule, []]));
    const open = new Map<string, Span>();
    const inOrder = tags.filter(({ start, end }) => end > start).sort(byStart);
    for (const comment of comments) {
      const [, command, list] = COMMENT.exec(text.slice(comment.start, comment.end)) ?? [];
      if (!command) continue;
      const named = list.match(/[a-z-]+/g);
      if (!this.#isRight(comment, command, named ?? [], rules)) continue;
      const next = inOrder[countBefore(inOrder, comment.end, ({ start }) => start)];
      for (const rule of named ?? rules) {
        const add = (span: Span | undefined): unknown => span && spans.get(rule)!.push(span);
        if (command === 'disable-next') add(next);
        else if (command === 'disable-file') add({ start: 0, end: Infinity });
        else if (command === 'enable' && open.has(rule)) {
          open.get(rule)!.end = comment.start;
          open.delete(rule);
        } else if (command === 'disable' && !open.has(rule))
          add(open.set(rule, { start: comment.end, end: Infinity }).get(rule));
      }
    }
    this.#off = new Map(Array.from(spans, ([rule, list]) => [rule, merged(list)]));
  }

  isOff(rule: string, offset: number): boolean {
    const spans = this.#off.get(rule) ?? [];
    return offset < (spans[countBefore(spans, offset + 1, ({ start }) => start) - 1]?.end ?? 0);
  }

  #isRight(at: Span, command: string, named: string[], rules: string[]): boolean {
    const unknown = named.find((rule) => !rules.includes(rule));
    if (!COMMANDS.includes(command)) {
      const word = `wf-check-${command}`;
      const fix = fixAmong(
        word,
        COMMANDS.map((known) => `wf-check-${known}`),
      );
      this.faults.push({ at, message: `There is no comment ${quoted(word)}. ${fix}` });
    } else if (unknown) {
      const fix = `${fixAmong(unknown, rules)} Put "--" before a reason.`;
      this.faults.push({ at, message: `There is no rule ${quoted(unknown)}. ${fix}` });
    }
    return COMMANDS.includes(command) && !unknown;
  }
}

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
