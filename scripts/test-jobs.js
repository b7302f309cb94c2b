// Divides the test files into jobs, each for one engine and one process.

export const ENGINES = ['chromium', 'firefox', 'webkit'];

/** These run in the browser, on src/. All others run in Node, and most drive pages that load dist/. */
const IN_BROWSER = /^test\/(core|elements)\//;

/** These run in Node, on src/. */
export const importsSource = (file) => /^test\/(model|server|cli)\//.test(file);

/** Left to `test:all`, so that `npm test` needs only Chromium, and ends within ten minutes. */
const SLOW =
  /^test\/((hosts|builds|backends|screen-reader)\/|pages\/(layout-shift|oracle-|robustness-|twin-generated|demo-(access|gallery)|playground|site))/;

export const isQuick = (file) => !SLOW.test(file);

/** Every other file runs in all three engines. */
const CHROMIUM_ONLY = [
  // They send and store nothing, and need the accessibility tree, screenshots, or the heap.
  /^test\/pages\/(accessibility|look|released-names|languages|robustness-.*|plain-loading|demo-(access|gallery))\./,
  // They need Chromium's own protocol.
  /^test\/pages\/(faults-page-cache|demo-readme)\.|^test\/builds\/angular\./,
  // What they test is a library's way with the elements. Sending is the same under each.
  /^test\/hosts\/(alpine|lit|react|svelte|vue|demo-pages|other-kits|recipes|jquery-)/,
  // One mechanism serves every morpher, and the other engines try it on Turbo and LiveView.
  /^test\/hosts\/morphers-(alone|htmx)\./,
  // They send and store nothing, and try what the model decides, which no engine changes.
  /^test\/elements\/(group|output)\/|^test\/elements\/logic\/(disabling|live|outputs)\./,
  /^test\/elements\/(branching\/(cost|details)|checks\/verdicts|repeat\/long)\./,
  /^test\/elements\/workflow\/(bad-input|steps-array)\./,
  // They try the editor, the manual's pages and imported markup, and nothing that an engine changes.
  /^test\/pages\/(playground-|site-|import-)/,
  // They use no browser.
  /^test\/(model|server|cli)\/|^test\/hosts\/graph\./,
  // They test the demo's server and the package, and no engine.
  /^test\/pages\/demo-(server|forms)\.|^test\/package\//,
];

/** These run in Chromium and Firefox, the browsers that most of Orca's users have. */
const WITH_ORCA = /^test\/screen-reader\//;

/** On a busy machine a browser merges the changes that it would tell Orca of one by one. */
export const runsAlone = ({ files }) => WITH_ORCA.test(files[0]);

/** Few enough to show progress, and enough to be worth starting a browser for. */
const FILES_PER_BROWSER = { core: 20, elements: 7 };
const PAGE_FILES_PER_BROWSER = 4;

const isForChromium = (file) => CHROMIUM_ONLY.some((only) => only.test(file));

/** The others have servers, builds or browsers of their own to start. */
const sharesBrowser = (file) => /^test\/(pages|hosts)\//.test(file) && !isForChromium(file);

function inBatches(files, size) {
  const count = Math.ceil(files.length / size);
  return Array.from({ length: count }, (_, index) => files.slice(index * size, (index + 1) * size));
}

/** Gives `{ engine, files, inBrowser }` for each job. */
export function jobsFor(files, engines) {
  return engines.flatMap((engine) => {
    const own = files
      .filter((file) => engine === 'chromium' || !isForChromium(file))
      .filter((file) => engine !== 'webkit' || !WITH_ORCA.test(file));
    const batches = Object.entries(FILES_PER_BROWSER).flatMap(([folder, size]) =>
      inBatches(
        own.filter((file) => file.startsWith(`test/${folder}/`)),
        size,
      ),
    );
    const pages = own.filter((file) => !IN_BROWSER.test(file));
    // Apart, as `npm test` runs the quick ones and leaves the others to a later run.
    const groups = [true, false].flatMap((quick) =>
      inBatches(
        pages.filter((file) => sharesBrowser(file) && isQuick(file) === quick),
        PAGE_FILES_PER_BROWSER,
      ),
    );
    const singles = pages.filter((file) => !sharesBrowser(file)).map((file) => [file]);
    return [
      ...batches.map((batch) => ({ engine, files: batch, inBrowser: true })),
      ...[...groups, ...singles].map((group) => ({ engine, files: group, inBrowser: false })),
    ];
  });
}
