// Judges a post by the HTML of the example that sends it.
import { compile } from 'workflow-elements/server';
import { CHECKS, errorsAfter } from './checks.js';
import { readServed } from './files.js';
import { cities, citiesOf, countries } from './places.js';
import { checkUpload } from './uploads.js';

/**
 * By action. `options` are the lists of choices with a `src`. `checks` settle what `unchecked`
 * lists, and add the server's own rules. A twin stands in where a script has the fields or rules.
 */
export const FORMS = {
  '/signup': {
    // signup-lit.js draws the same fields.
    html: '/examples/signup.html',
    checks: CHECKS['/signup'],
  },
  '/checkout': {
    html: '/examples/checkout.html',
    options: {
      'shipping[country]': countries,
      'shipping[city]': ({ shipping }) => citiesOf(shipping.country),
      'billing[country]': countries,
      'billing[city]': ({ billing }) => citiesOf(billing.country),
    },
  },
  '/apply': { html: '/examples/application.html', checks: CHECKS['/apply'] },
  '/wholesale': { html: '/examples/wholesale.html' },
  '/bus-pass': { html: '/examples/eligibility.html' },
  '/survey': { html: '/examples/survey.html', options: { city: cities } },
  '/job': { html: '/examples/job.html', checks: { cv: checkUpload } },
  '/register': { html: '/examples/registration.html' },
  '/book': { html: '/examples/own-buttons.html' },
  '/trip': { html: '/examples/order.html' },
  '/club': {
    html: '/backend/twins/club.html',
    checks: CHECKS['/club'],
  },
  '/workshop': { html: '/backend/twins/workshop.html', checks: CHECKS['/workshop'] },
};

/** A real server compiles once. Here it is done for each post, so that an edit needs no restart. */
export async function formAt(action) {
  const { html, options } = FORMS[action];
  return compile(String(await readServed(html)), { options });
}

/** Gives `{ name: [message] }`, which is empty for a good post. */
export async function errorsIn(action, body) {
  const verdict = await (await formAt(action)).validate(body);
  return errorsAfter(FORMS[action].checks ?? {}, verdict);
}
