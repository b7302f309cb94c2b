/**
 * Every example, for the gallery and the tests. Each is the page `examples/<name>.html`.
 * `scripts` are further source files to show, and `needs` are packages that the page loads.
 * Where those draw the form or hold its rules, `twin` is the same form as HTML alone.
 */
export const examples = [
  {
    group: 'Whole forms',
    name: 'signup',
    title: 'Sign-up',
    summary: 'Plain HTML and one script tag. The server checks the code, then gets one POST.',
  },
  {
    group: 'Whole forms',
    name: 'signup-lit',
    title: 'Sign-up from Lit components',
    summary: 'The same flow from a steps array. Each component has its own validate().',
    scripts: ['signup-lit.js'],
    twin: 'examples/signup.html',
  },
  {
    group: 'Whole forms',
    name: 'checkout',
    title: 'Checkout',
    summary:
      'Cities follow the country, payment choices bring their fields, and the total is live.',
  },
  {
    group: 'Whole forms',
    name: 'application',
    title: 'Application form',
    summary: 'Repeating rows, an optional step and a summary. It survives a reload and a refusal.',
  },
  {
    group: 'Whole forms',
    name: 'wholesale',
    title: 'Order with a running total',
    summary: 'Each row has its price, and the discount and the total follow. It has no script.',
  },
  {
    group: 'Whole forms',
    name: 'eligibility',
    title: 'Eligibility check',
    summary: 'An age or an income ends it early, or leads to a dead end. It has no script.',
  },
  {
    group: 'Whole forms',
    name: 'survey',
    title: 'Customer survey',
    summary: 'Ratings, a matrix, a ranking and a list that the server searches. It has no script.',
  },
  {
    group: 'Whole forms',
    name: 'job',
    title: 'Job application',
    summary: 'A date, tags, an upload with progress, a word limit and a unit. It has no script.',
  },
  {
    group: 'Short examples',
    name: 'registration',
    title: 'Wait until valid',
    summary: 'The button waits until the form is valid. Pressing it early shows why.',
  },
  {
    group: 'Short examples',
    name: 'own-buttons',
    title: 'Your own buttons',
    summary: 'Any element with data-wf is Next, Back, Skip, Submit or Reset.',
  },
  {
    group: 'Short examples',
    name: 'order',
    title: 'A user-chosen order',
    summary: 'The order property rearranges the steps, and Tab follows.',
  },
  {
    group: 'Short examples',
    name: 'two-workflows',
    title: 'Two on one page',
    summary: 'Each keeps its own steps and answers. The second is driven from outside.',
  },
  {
    group: 'Short examples',
    name: 'dialog',
    title: 'Into a dialog and back',
    summary: 'Moving a workflow in the DOM keeps its step, answers and errors.',
  },
  {
    group: 'Short examples',
    name: 'options-panel',
    title: 'Options panel',
    summary: 'Steps open in any order, and the page reads the answers as they change.',
  },
  {
    group: 'Short examples',
    name: 'funnel',
    title: 'Drop-off funnel',
    summary: 'wf-step-change tells how far each try got, and how long each step took.',
  },
  {
    group: 'With other libraries',
    name: 'jquery',
    title: 'jQuery',
    summary: 'jQuery Validation gates each step, select2 drives a branch, and $.post sends it.',
    needs: ['jquery', 'jquery-validation', 'select2'],
    twin: 'backend/twins/club.html',
  },
  {
    group: 'With other libraries',
    name: 'react',
    title: 'React',
    summary: 'React holds the answers, adds a step, and checks another with its own component.',
    scripts: ['react.jsx'],
    needs: ['react', 'react-dom', 'esbuild'],
    twin: 'backend/twins/workshop.html',
  },
  {
    group: 'With other libraries',
    name: 'vue',
    title: 'Vue',
    summary: 'v-model on each field, a step under v-if, and a component that checks its own step.',
    scripts: ['vue.js'],
    needs: ['vue'],
    twin: 'backend/twins/workshop.html',
  },
];
