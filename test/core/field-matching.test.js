import { expect } from '@open-wc/testing';
import { nameMatcher } from '../../src/core/field-matching.js';

describe('a field is found', () => {
  const spellings = {
    'items[1][unit_price]': [
      'items.1.unit_price',
      'Items[1].UnitPrice',
      '$.items[1].unitPrice',
      '#/items/1/unit-price',
      '/data/attributes/items/1/unit_price',
      'order.items[1].unit_price',
      'items-1-unit_price',
    ],
    'order[address_attributes][zip]': ['address.zip', 'order.address.zip', 'zip', 'ADDRESS_ZIP'],
    'first-name': ['firstName', 'FIRST_NAME', 'First name', 'user[first_name]', 'Input.FirstName'],
    ctl00$Main$Age: ['Age', 'ctl00_Main_Age'],
    'tags[]': ['tags', 'tags.1', 'tags[0]'],
    'order[country_id]': ['country', '/data/relationships/country'],
    address_line_1: ['addressLine1'],
    größe: ['Größe'],
  };
  const match = nameMatcher([...Object.keys(spellings), 'items[0][unit_price]']);

  for (const [field, names] of Object.entries(spellings)) {
    for (const name of names) {
      it(`by ${name} when it is called ${field}`, () => expect(match(name)).to.equal(field));
    }
  }

  it('by its exact name, before any other spelling', () => {
    expect(nameMatcher(['Email', 'email', 'user[email]'])('email')).to.equal('email');
  });

  it('by the shorter prefix, of two', () => {
    expect(nameMatcher(['user[company][name]', 'user[name]'])('name')).to.equal('user[name]');
  });
});

describe('no field is guessed', () => {
  const cases = [
    ['between two that fit equally well', 'zip', ['billing[zip]', 'shipping[zip]']],
    ['between two spellings of one name', 'FirstName', ['first_name', 'first-name']],
    ['between rows', 'items.qty', ['items[0][qty]', 'items[1][qty]']],
    ['under another parent', 'billing.zip', ['shipping[zip]']],
    ['in another row', 'items.2.qty', ['items[0][qty]', 'items[1][qty]']],
    ['in a row whose digits run together', 'grid.1.11', ['grid[11][1]']],
    ['outside the row', 'guests.0.email', ['email']],
    ['from part of a word', 'name', ['username', 'first_name']],
    ['from no name', '#/', ['email']],
    ['from a prototype', 'constructor', ['email']],
    ['from a name past the depth limit', `${'a.'.repeat(100)}email`, ['email']],
  ];
  for (const [title, wanted, fields] of cases) {
    it(title, () => expect(nameMatcher(fields)(wanted)).to.equal(undefined));
  }
});
