// What docs/jquery.md calls a plugin's own limit on jQuery 4 has to hold without the kit too.
/* global $ */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { recipe } from '../support/recipe.js';
import {
  input,
  jQueryTag,
  KIT,
  openSite,
  script,
  step,
  VALIDATION,
  wizard,
} from './jquery-page.js';

const UNOBTRUSIVE =
  VALIDATION + script('jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js');
const OPTIONS = '<script>$.validator.unobtrusive.options = { errorPlacement() {} }</script>';
const FIELDS = `<select><option>Peru</option></select>
  ${input('user', 'User', 'data-val="true" data-val-required="Give a name."')}
  <span data-valmsg-for="user" data-valmsg-replace="true"></span>`;

const bindSelect2 = () => void $('select').select2();
const validate = () => void $('form').valid();
const [PARSE_JSON] = recipe('jQuery 4', 0, 'jquery').split('\n');

const PAGES = {
  'without the kit': ['', `<form>${FIELDS}</form>`],
  'with the kit': [KIT, wizard(step('one', FIELDS))],
};

for (const [which, [kit, body]] of Object.entries(PAGES)) {
  async function attempt(t, plugin, use) {
    const { page } = await openSite(t, { head: jQueryTag(4) + plugin + kit, body });
    await page.evaluate(() => new Promise((done) => $(() => done())));
    await page.evaluate(use);
  }

  test(`select2 4.0 throws on jQuery 4 ${which}, and 4.1 does not`, async (t) => {
    await assert.rejects(attempt(t, script('select2/dist/js/select2.js'), bindSelect2), /isArray/);
    await attempt(t, script('select2-41/dist/js/select2.js'), bindSelect2);
  });

  test(`the unobtrusive adapter needs each line of the recipe on jQuery 4 ${which}`, async (t) => {
    const after = (lines) => `<script>${lines}</script>${UNOBTRUSIVE}${OPTIONS}`;
    await assert.rejects(attempt(t, UNOBTRUSIVE, validate), /parseJSON/);
    await assert.rejects(attempt(t, after(PARSE_JSON), validate), /isFunction/);
    await attempt(t, after(recipe('jQuery 4', 0, 'jquery')), validate);
  });
}
