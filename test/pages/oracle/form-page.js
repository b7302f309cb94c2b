// Drives the one page that all the forms are shown in.
import { fileURLToPath } from 'node:url';
import { htmlPage, openPage } from '../../support/page.js';
import { LOCALES } from './forms/forms.js';
import { fromJson, toJson } from './posts.js';

const HOME = htmlPage('<div id="stage"></div><iframe name="reply" hidden></iframe>', {
  head: '<style>html { --wf-duration: 0s }</style><script type="module" src="/oracle/in-page/main.js"></script>',
}).replace(
  '</head>',
  `${LOCALES.map((tag) => `<script src="/dist/locales/${tag}.js"></script>`).join('')}</head>`,
);

export async function openFormPage(t) {
  const { page, server, errors } = await openPage(t, {
    html: HOME,
    reducedMotion: 'reduce',
    viewport: { width: 640, height: 400 },
    folders: { '/oracle/': fileURLToPath(new URL('.', import.meta.url)) },
    routes: { 'POST /send': 'Thank you' },
  });
  await page.waitForFunction(() => !!window.oracle);
  const ask = (name, given) => page.evaluate(([it, arg]) => window.oracle[it](arg), [name, given]);

  async function perform({ click, key, text = '' }) {
    if (click) await page.mouse.click(...click);
    if (key) await page.keyboard.press(key);
    for (const part of text.split(/(\n)/).filter(Boolean))
      await (part === '\n' ? page.keyboard.press('Enter') : page.keyboard.type(part));
  }

  return {
    /** The console's. */
    errors,
    start: (form) => ask('start', form),

    /** Answers the form, or mends it. Gives the page's verdict, and what it would post. */
    async fill(plan, byHand) {
      await ask('beginRound', plan);
      for (let action; (action = await ask('advance', byHand));) await perform(action);
      return fromJson(await ask('outcome'));
    },

    /** Gives the request that the form makes. */
    async send(isAccepted) {
      server.requests.length = 0;
      await ask('send', isAccepted);
      return server.received('POST /send');
    },

    load: async (form, value) => fromJson(await ask('load', { form, json: toJson(value) })),
  };
}
