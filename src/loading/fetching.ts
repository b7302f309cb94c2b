// Fetches parts from beside `dist/auto/wf.js`. The build supplies the names declared here.
import { noteArrival } from '../dom/page/features.js';

/**
 * The parts' names. After a colon come the files that a part shares with others, in order, with one
 * character for each. All share file 0.
 */
declare const PARTS: string;
/** The languages that have a file, as a pattern. A file has its scripts and regions too. */
declare const LANGUAGES: RegExp;
/** It is in each file's name, so that a cached script never runs another build's parts. */
declare const BUILD: string;
/**
 * What the files give each other. They don't import each other, as a browser never asks again for
 * an import that has failed, and would take `wf.js?v=2` and `wf.js` for two modules.
 */
declare const LINKS: unknown[];

/** How long, in milliseconds, a part that has come waits for the others. */
const PATIENCE = 100;

type File = { default(links: unknown[]): void };

const sharedBy = new Map(PARTS.split(' ').map((part) => part.split(':') as [string, string]));
const requests = new Map<string, Promise<File>>();
const hasRun = new Set<string>();
/** The parts that the page needs and lacks, each with its loading while that is under way. */
const lacking = new Map<string, Promise<void> | undefined>();
let retries = 0;

function fetchFile(name: string): Promise<File> {
  const address = `./${name}.${BUILD}.js${retries ? `?retry=${retries}` : ''}`;
  if (!requests.has(name)) requests.set(name, import(/* @vite-ignore */ address) as Promise<File>);
  return requests.get(name)!;
}

async function fetchPart(part: string): Promise<void> {
  const names = [
    ...[...`0${sharedBy.get(part) ?? ''}`].map((mark) => `shared-${mark}`),
    part,
  ].filter((name) => !hasRun.has(name));
  const files = await Promise.all(names.map(fetchFile));
  // Each arrival has the form scanned and drawn anew, so those that come close together share one.
  await Promise.race([
    Promise.allSettled(requests.values()),
    new Promise((resolve) => setTimeout(resolve, PATIENCE)),
  ]);
  names.forEach((name, index) => {
    if (!hasRun.has(name)) files[index]!.default(LINKS);
    hasRun.add(name);
  });
  lacking.delete(part);
}

function start(part: string): void {
  const loading = fetchPart(part)
    .catch((fault: unknown) => {
      console.error(`workflow-elements could not load its part "${part}".`, fault);
      if (lacking.get(part) === loading) lacking.set(part, undefined);
    })
    .then(noteArrival);
  lacking.set(part, loading);
}

export const partNames = sharedBy.keys();

/** Starts to fetch a part, once. A tag that only looks like one of the kit's is passed over. */
export function need(part: string): void {
  const isUnknown = /^wf-/.test(part) && !sharedBy.has(part);
  if (isUnknown || hasRun.has(part) || lacking.has(part)) return;
  start(part);
  // These change what is posted when they look at the form, or find controls that it can't see.
  if (/conditions|numbers|components|morphing/.test(part)) need('form-data');
}

export function needLanguage(lang: string): void {
  need('languages');
  LANGUAGES.exec(lang)?.forEach(need);
}

/** That part, or with none named, any. */
export const isLacking = (part?: string): boolean => (part ? lacking.has(part) : lacking.size > 0);

/** That part, or with none named, any. */
export const isOnItsWay = (part?: string): boolean =>
  part ? !!lacking.get(part) : [...lacking.values()].some(Boolean);

/** Resolves once no part is on its way. One that arrives may show that another is needed. */
export async function arrived(): Promise<void> {
  while (isOnItsWay()) await Promise.all(lacking.values());
}

/** Fetches anew each part that has failed, or with `all`, those that hang too. */
export function retry(all = false): void {
  const parts = [...lacking.keys()].filter((part) => all || !isOnItsWay(part));
  if (!parts.length) return;
  retries++;
  requests.clear();
  parts.forEach(start);
}
