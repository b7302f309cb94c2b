// An order form with a running total, and what one keystroke in one of its rows costs.
import { setTimeout as delay } from 'node:timers/promises';
import { meteredPage } from './metered-page.mjs';

const KEYS = 20;
/** In milliseconds, as a quick typist would. It lets each key have a frame of its own. */
const KEY_GAP = 100;

const itemsOf = (length) =>
  Array.from({ length }, (_, i) => ({ qty: 1 + (i % 9), price: (199 + ((i * 37) % 5000)) / 100 }));

const wf = (items) => ({
  file: 'dist/wf.js',
  html: () => `<form><wf-workflow><wf-step name="order" label="Order">
    <wf-output name="total" label="Total" expression="sum(qty * price for items)"></wf-output>
    <wf-repeat name="items" label="Item" value='${JSON.stringify(items)}'><template>
      <wf-input name="qty" type="number" label="Quantity"></wf-input>
      <wf-input name="price" type="number" step="0.01" label="Price"></wf-input>
    </template></wf-repeat></wf-step></wf-workflow></form>`,
  quantity: 'wf-input input',
  total: 'wf-output',
});

/** What the browser spends on a keystroke with no library. */
const plainHtml = (items) => ({
  html: () =>
    `<form><p>Total <output></output></p>${items
      .map(
        ({ qty, price }) => `<fieldset><legend>Item</legend>
          <p><label>Quantity <input type="number" value="${qty}"></label></p>
          <p><label>Price <input type="number" step="0.01" value="${price}"></label></p></fieldset>`,
      )
      .join('')}</form>`,
  script: `const inputs = [...document.querySelectorAll('input')];
    function addUp() {
      let total = 0;
      for (let i = 0; i < inputs.length; i += 2) total += inputs[i].value * inputs[i + 1].value;
      document.querySelector('output').value = total.toFixed(2);
    }
    addEventListener('input', addUp);
    addUp();`,
  quantity: 'input',
  total: 'output',
});

/** `sumInArray` adds up one column, so each row has a hidden one with its product. */
const surveyJs = (repeat) => (items) => {
  const model = {
    // Without this the total would wait until the field loses focus.
    textUpdateMode: 'onTyping',
    lazyRenderEnabled: true,
    elements: [
      {
        type: 'expression',
        name: 'total',
        title: 'Total',
        expression: "sumInArray({items}, 'line')",
        maximumFractionDigits: 2,
      },
      { name: 'items', title: 'Items', ...repeat },
    ],
  };
  // As it would have saved them. Otherwise it adds up the total anew for each row that it builds.
  const saved = items.map((item) => ({ ...item, line: +(item.qty * item.price).toFixed(2) }));
  return {
    html: () =>
      `<div id="w"></div><script>order = ${JSON.stringify({ model, data: { items: saved } })}</script>`,
    script: `import 'survey-core/survey-core.fontless.min.css';
      import { Model, settings } from 'survey-core'; import { renderSurvey } from 'survey-js-ui';
      settings.panel.maxPanelCount = 1000;
      const survey = new Model(order.model);
      survey.data = order.data;
      renderSurvey(survey, document.getElementById('w'));`,
    quantity: 'input[type=number]',
    total: '[data-name=total] .sd-expression',
  };
};

const questions = (typeKey, row) => [
  { [typeKey]: 'text', inputType: 'number', name: 'qty', title: 'Quantity' },
  { [typeKey]: 'text', inputType: 'number', name: 'price', title: 'Price', step: 0.01 },
  {
    [typeKey]: 'expression',
    name: 'line',
    visible: false,
    expression: `{${row}.qty} * {${row}.price}`,
  },
];

const LIBRARIES = {
  'plain HTML': plainHtml,
  wf,
  'SurveyJS matrixdynamic': surveyJs({
    type: 'matrixdynamic',
    columns: questions('cellType', 'row'),
  }),
  'SurveyJS paneldynamic': surveyJs({
    type: 'paneldynamic',
    templateElements: questions('type', 'panel'),
  }),
};

/** A contender for each library and each number of rows. */
export const orderForms = (counts) =>
  Object.fromEntries(
    Object.entries(LIBRARIES).flatMap(([library, formOf]) =>
      counts
        .map(itemsOf)
        .map((items) => [`${library}, ${items.length} rows`, { library, items, ...formOf(items) }]),
    ),
  );

async function typeInFirstRow({ page, cpu }, url, { items, quantity, total }) {
  const field = page.locator(quantity).first();
  async function checkTotal(qty) {
    const rows = items.with(0, { ...items[0], qty });
    const cents = rows.reduce((sum, row) => sum + row.qty * Math.round(row.price * 100), 0);
    const shown = await page
      .locator(total)
      .evaluate((element) => element.textContent + (element.shadowRoot?.textContent ?? ''));
    if (Number(shown.replace(/[^\d.]/g, '')) !== cents / 100)
      throw new Error(`${url}: the total shows as "${shown}", and is ${cents / 100}`);
  }

  const startMs = await cpu(() => page.goto(url), 0);
  await checkTotal(1);
  await cpu(() => field.press('End'));
  await cpu(() => page.keyboard.press('2'));
  await checkTotal(12);
  // Each key changes the total, and the last leaves one that has not been shown before.
  const keys = Array.from({ length: KEYS }, (_, i) => (i % 2 ? `${i % 10}` : 'Backspace'));
  const allKeysMs = await cpu(async () => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await delay(KEY_GAP);
    }
  });
  await checkTotal(Number(`1${keys.at(-1)}`));
  return { startMs, keyMs: allKeysMs / KEYS };
}

/** Both figures are `Infinity` if it all takes more than `limit` seconds. */
export async function measureTotal(browser, url, contender, limit) {
  const meter = await meteredPage(browser, url);
  meter.page.setDefaultTimeout(0);
  const tooSlow = delay(limit * 1000, { startMs: Infinity, keyMs: Infinity }, { ref: false });
  try {
    return await Promise.race([typeInFirstRow(meter, url, contender), tooSlow]);
  } finally {
    await meter.page.close();
  }
}
