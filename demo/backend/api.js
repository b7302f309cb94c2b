// What the examples look up. It needs no Node, so the playground answers with it too.
import { checkCode, checkUsername } from './checks.js';
import { citiesLike, citiesOf, countries } from './places.js';

const textOf = (query, name) => (query.get(name) ?? '').trim();

/** GET paths, each with a function from the query to the JSON reply. */
export const api = {
  '/api/check-code': (query) => checkCode(textOf(query, 'code')),
  '/api/check-username': (query) => checkUsername(textOf(query, 'username')),
  '/api/countries': () => countries,
  '/api/cities': (query) => citiesOf(query.get('country')),
  '/api/city-search': (query) => citiesLike(textOf(query, 'q')),
};
