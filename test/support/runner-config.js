// web-test-runner's configuration for test/core and test/elements.
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { apiRoutes } from './api-routes.js';
import { chromeOptions, firefoxOptions } from './browsers.js';
import { freePort } from './free-port.js';
import { WebKitLauncher } from './webkit-launcher.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A new tab leaves focus in Firefox's address bar, and then fires no focus events. */
async function frontPage({ context }) {
  const page = await context.newPage();
  const goto = page.goto.bind(page);
  page.goto = async (url) => {
    await page.bringToFront();
    return goto(url);
  };
  return page;
}

const LAUNCHERS = {
  async chromium() {
    const { isHeadlessShell, ...options } = await chromeOptions();
    const headless = isHeadlessShell ? 'shell' : true;
    return chromeLauncher({ launchOptions: { ...options, headless } });
  },
  firefox: () =>
    Object.assign(chromeLauncher({ launchOptions: firefoxOptions(), createPage: frontPage }), {
      name: 'Firefox',
    }),
  webkit: () => new WebKitLauncher(),
};

/** Lets a test import src/x.js, as the source does. The esbuild plugin does so only for .ts importers. */
const sourceImports = {
  name: 'source-imports',
  transformImport: ({ source }) => source.replace(/^((?:\.\.\/)+src\/.*)\.js$/, '$1.ts'),
};

export async function runnerConfig({ files, engine, grep }) {
  return {
    rootDir: inProject(''),
    hostname: '127.0.0.1',
    // Left to themselves, two runners that start together pick the same one.
    port: await freePort(),
    files,
    browsers: [await LAUNCHERS[engine]()],
    // Real key presses go to the focused page, and there is only one.
    concurrency: 1,
    // Lit's production build is the one that users get.
    nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
    plugins: [
      sourceImports,
      esbuildPlugin({ ts: true, target: 'es2022', tsconfig: inProject('tsconfig.json') }),
    ],
    middleware: [apiRoutes],
    reporters: [defaultReporter({ reportTestProgress: false })],
    staticLogging: true,
    browserStartTimeout: 120_000,
    testsStartTimeout: 60_000,
    testsFinishTimeout: 600_000,
    testFramework: { config: { timeout: 20_000, forbidOnly: Boolean(process.env.CI), grep } },
  };
}
