import { splitTemplate } from '../../core/expression/template.js';
import type { Conditions } from '../../core/form/conditions.js';
import type { FormNode } from '../../core/form/tree.js';
import { isUsableDelay } from '../../core/limits.js';
import { ACCEPT_JSON, readBody } from '../../core/replies.js';
import { isBlank, toText } from '../../core/values.js';
import { report } from '../../dom/page/console.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { toOffers, type Offer } from '../../core/questions/offers.js';

/** By URL, shared by every choice on the page. A failure isn't kept. */
const requests = new Map<string, Promise<Offer[]>>();

/** Asks a server for options. It gives up at the workflow's `timeout`, or when `cancel` aborts. */
export async function fetchOffers(
  node: FormNode,
  url: string | URL,
  cancel?: AbortSignal,
): Promise<Offer[]> {
  const timeout = workflowOf(node)?.data.timeout ?? 30_000;
  const clock = isUsableDelay(timeout) ? AbortSignal.timeout(timeout) : undefined;
  const signal = cancel && clock ? AbortSignal.any([cancel, clock]) : (cancel ?? clock ?? null);
  const response = await fetch(url, { headers: ACCEPT_JSON, signal });
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return toOffers(JSON.parse(await readBody(response)));
}

function fetchOnce(node: FormNode, given: string): Promise<Offer[]> {
  const url = URL.canParse(given, document.baseURI) ? new URL(given, document.baseURI).href : given;
  if (!requests.has(url)) {
    const request = fetchOffers(node, url);
    requests.set(url, request);
    request.catch(() => requests.delete(url));
  }
  return requests.get(url)!;
}

/** Unlike `encodeURIComponent`, this doesn't throw on half an emoji. */
const encode = (value: unknown): string =>
  new URLSearchParams({ '': toText(value) }).toString().slice(1).replaceAll('+', '%20');

/** Tells of the URL that `template` gives as the answers change. It is `''` while a part is blank. */
export function followUrl(
  node: FormNode,
  template: string,
  conditions: Conditions,
  onUrl: (url: string) => unknown,
): void {
  const parts = splitTemplate(template);
  const formulas = parts.map((part, index) =>
    index % 2 ? conditions.compile(node, 'src', part, null) : undefined,
  );
  conditions.watch(
    formulas.flatMap((formula) => formula?.needs ?? []),
    () => {
      const answers = formulas.map((formula) => (formula ? formula.evaluate() : true));
      // With no country yet, there are no cities to ask for.
      const url = answers.some(isBlank)
        ? ''
        : parts.map((part, index) => (index % 2 ? encode(answers[index]) : part)).join('');
      onUrl(url);
    },
  );
}

/** Follows a choice's `src`, whose `{name}` parts are filled in from the answers. */
export class OptionSource {
  /** None while there is no URL, or while it is loading or has failed. */
  offers: Offer[] | undefined;
  loading: Promise<void> | undefined;
  failed = false;

  readonly #node: FormNode;
  readonly #onChange: () => void;
  #url = '';

  constructor(node: FormNode, onChange: () => void) {
    this.#node = node;
    this.#onChange = onChange;
  }

  follow(template: string, conditions: Conditions): void {
    followUrl(this.#node, template, conditions, (url) => url !== this.#url && this.load(url));
  }

  load(url = this.#url): void {
    const node = this.#node;
    this.#url = url;
    this.offers = this.loading = undefined;
    this.failed = false;
    if (url) {
      const finish = (offers?: Offer[]): void => {
        // A slow reply to an old question.
        if (this.loading !== loading) return;
        this.loading = undefined;
        this.offers = offers;
        this.failed = !offers;
        this.#onChange();
      };
      const fail = (fault: unknown): void => {
        report(elementOf(node), `could not load its options from ${url}. ${String(fault)}`, 'warn');
        finish();
      };
      const loading: Promise<void> = (this.loading = fetchOnce(node, url).then(finish, fail));
    }
    this.#onChange();
  }
}
