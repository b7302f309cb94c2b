// Firefox and WebKit take longer to start a tab than to run most tests, so one is handed on.

/** Tests count the entries that they add to the history, which stops growing at 50. */
const MAX_HISTORY = 25;

let spare;
/** The tabs that tests are using. */
const taken = new Set();

async function openTab(browser, options) {
  const tab = { settings: JSON.stringify(options) };
  tab.page = await browser.openTab(options, (...entry) => tab.log?.(...entry));
  return tab;
}

/** Leaves its page and its cookies. Gives whether it is then as good as a new tab. */
async function empty({ page }) {
  if (!(await page.context().empty?.())) return false;
  return page.evaluate((most) => document.hasFocus() && history.length < most, MAX_HISTORY);
}

/** Gives `{ page, release }`. `log` hears its console. */
export async function takeTab(browser, options, mayShare, log) {
  const earlier = spare;
  spare = undefined;
  const fits = mayShare && earlier?.settings === JSON.stringify(options);
  if (!fits) await earlier?.page.context().close();
  const tab = fits ? earlier : await openTab(browser, options);
  tab.log = log;
  taken.add(tab);
  // In WebKit, closing one closes all.
  for (const other of taken) other.isAlone = taken.size === 1;

  async function release() {
    tab.log = undefined;
    taken.delete(tab);
    const isClean = mayShare && tab.isAlone && (await empty(tab).catch(() => false));
    // The next test hasn't waited for one that was slow to empty.
    if (isClean && !taken.size) spare = tab;
    else if (!tab.isAlone || !taken.size) await tab.page.context().close();
  }
  return { page: tab.page, release };
}
