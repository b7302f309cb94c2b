/** A blank page at `url`'s origin, and the means to measure its main thread. */
export async function meteredPage(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 2000 } });
  await page.route(
    (to) => to.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.goto(new URL('/blank', url).href);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (name) =>
    (await cdp.send('Performance.getMetrics')).metrics.find((m) => m.name === name).value;
  /** CPU spent from now until the page has been quiet for a quarter of a second. */
  async function cpu(action, from) {
    const start = from ?? (await metric('TaskDuration'));
    await action();
    let last,
      now = await metric('TaskDuration');
    for (let waits = 0; waits < 80 && !(now - last < 0.002); waits++) {
      await new Promise((done) => setTimeout(done, 250));
      [last, now] = [now, await metric('TaskDuration')];
    }
    return (now - start) * 1000;
  }
  return { page, cdp, metric, cpu };
}
