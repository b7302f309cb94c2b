// Pages that are painted before the kit has come, for the tests of dist/wf.css.
import { readFileSync } from 'node:fs';
import { recipe } from '../support/recipe.js';

const paragraph = `<p>We answer within two working days. Your details are used for this request only,
  and are deleted a year after it has been closed. You can ask for a copy at any time.</p>`;

const STYLE = `<style>
  body { margin: 0; font: 16px/1.5 sans-serif; }
  header, footer { padding: 1.5em; background: #223; color: white; }
  main { max-width: 46em; margin: auto; padding: 1em; }
  footer { height: 30em; }
</style>`;

const documentOf = (body, lang = 'en') =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>Test</title>${STYLE}</head>
  <body>${body}</body></html>`;

const formOf = (steps, attributes = '', after = '') =>
  `<form action="/send" method="post"><wf-workflow ${attributes}>${steps}
    <p slot="complete">Thank you.</p></wf-workflow>${after}</form>`;

/** A form with a header above it, and text and a footer below. */
const article = (steps, attributes, { lang, after } = {}) =>
  documentOf(
    `<header>Harbour Books</header>
    <main><h1>Get in touch</h1>${formOf(steps, attributes, after)}
      <section id="below"><h2>What happens next</h2>${paragraph.repeat(3)}</section></main>
    <footer>Imprint</footer>`,
    lang,
  );

/** Everything moves here if the form's height changes, also what is above it. */
const centredCard = (steps) =>
  documentOf(`<div style="display: grid; place-items: center; min-height: 100vh">
    <div style="width: min(24em, 85vw); padding: 1em; background: #eef"><h1>Sign in</h1>
      ${formOf(steps)}${paragraph}</div></div>`);

const step = (label, content, attributes = '') =>
  `<wf-step label="${label}" ${attributes}>${content}</wf-step>`;

const made = (name, attributes = '') =>
  `<wf-input name="${name}" label="Your ${name}" ${attributes}></wf-input>`;

const wrapped = (name) =>
  `<wf-input><label for="${name}">Your ${name}</label><input id="${name}" name="${name}"></wf-input>`;

const choice = (name, attributes = '') =>
  `<wf-choice name="${name}" label="Which ${name}?" ${attributes}>
    <wf-option value="a">The first</wf-option><wf-option value="b">The second</wf-option>
    <wf-option value="c">Another one</wf-option></wf-choice>`;

const RADIOS = `<wf-choice label="Reply by">
  <label><input type="radio" name="by" value="post"> Post</label>
  <label><input type="radio" name="by" value="phone"> Phone</label></wf-choice>`;

const REPEAT = `<wf-repeat name="guests" label="Guest" min="2"><template>${made('age')}</template></wf-repeat>`;

const fields = (make, names) => names.split(' ').map((name) => make(name));

/** `first` is the open step. The two after it are long. */
const steps = (first, make = made, attributes = '') =>
  step('About you', [first].flat().join(''), attributes) +
  step('Address', fields(make, 'street town postcode country').join('')) +
  step('Last', paragraph + make('message'));

const WRAPPED = steps([wrapped('name'), RADIOS], wrapped);

/** With the button that docs/install.md gives for a script that fails. */
export const PLAIN_FORM = article(WRAPPED, '', {
  after: recipe('If the script never arrives', 0, 'install'),
});

const LONG = [
  paragraph,
  ...fields(made, 'name email'),
  made('story', 'type="textarea" rows="5" hint="A few lines will do."'),
  made('consent', 'type="checkbox"'),
  choice('size', 'appearance="select"'),
];

/** The sheet can tell the height of these, so the rest of the page shows from the start. */
export const FORESEEN = {
  'one made field': article(steps(made('name'))),
  'a long first step': article(steps(LONG, made, 'description="So that we can reply."')),
  'wrapped controls': PLAIN_FORM,
  'a horizontal layout': article(steps([made('name'), choice('plan')]), 'layout="horizontal"'),
  'wrapped controls in a horizontal layout': article(WRAPPED, 'layout="horizontal" theme="dark"'),
  'cards and buttons, in German': article(
    steps([choice('plan', 'appearance="cards"'), choice('day', 'appearance="buttons"')]),
    '',
    { lang: 'de' },
  ),
  'a progress layout': article(steps([made('name'), choice('plan')]), 'layout="progress"'),
  'a hidden output': article(
    steps([made('name'), '<wf-output name="size" expression="name.length" hidden></wf-output>']),
  ),
  'a group': article(steps(`<wf-group label="Name">${made('first')}${made('last')}</wf-group>`)),
  checkboxes: article(
    steps(fields((name) => made(name, 'type="checkbox"'), 'news post calls texts')),
  ),
  'fields after the workflow': article(
    steps([made('name'), '<wf-input type="hidden" name="token"></wf-input>']),
    '',
    { after: made('code') + choice('day') },
  ),
  'a centred card': centredCard(steps(fields(made, 'email password'))),
};

export const UNFORESEEN = {
  'a vertical layout': article(steps(made('name')), 'layout="vertical"'),
  'a repeat': article(steps(REPEAT)),
  'options as data': article(
    steps(`<wf-choice name="day" label="Day" options='["Mo","Tu","We","Th","Fr"]'></wf-choice>`),
  ),
  branches: article(
    steps([made('name'), made('age', 'show-if="name"'), made('job', 'show-if="!name"')]) +
      step('Extra', made('extra'), 'show-if="!name"'),
  ),
  'a centred card with a branch': centredCard(
    steps([choice('plan'), made('team', 'show-if="plan"')]),
  ),
  'a group of steps': article(
    `${step('First', made('name'))}<wf-group show-if="name">${steps(made('age'))}</wf-group>`,
  ),
  'a centred card with a group of steps': centredCard(
    `${step('First', made('name'))}<wf-group show-if="name">${steps(made('age'))}</wf-group>`,
  ),
  'a later step open': article(steps(made('name')), 'current="step-2"'),
  'steps as data': article('', '', {
    after: `<script>
      document.querySelector('wf-workflow').steps = ['one', 'two'].map((name) => ({ name, label: name }));
    </script>`,
  }),
};

/** A page of the demo, without its scripts and with text below it. */
export const demo = (name) =>
  readFileSync(new URL(`../../demo/examples/${name}.html`, import.meta.url), 'utf8')
    .replace(/<script.*?<\/script>/gs, '')
    .replace('</body>', `<footer>${paragraph.repeat(6)}</footer></body>`);
