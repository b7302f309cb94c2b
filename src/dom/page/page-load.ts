/** How the page was reached: its address, and whether by a visit, a reload, or Back or Forward. */
export const pageLoad = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
