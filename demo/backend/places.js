// The lists that the examples' choices fetch, and that their answers are checked against.

const COUNTRIES = [
  { value: 'FR', label: 'France', cities: ['Lyon', 'Marseille', 'Paris'] },
  { value: 'DE', label: 'Germany', cities: ['Berlin', 'Hamburg', 'München'] },
  { value: 'PT', label: 'Portugal', cities: ['Braga', 'Lisboa', 'Porto'] },
  { value: 'ES', label: 'Spain', cities: ['Barcelona', 'Madrid', 'Sevilla'] },
];

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const countries = COUNTRIES.map(({ value, label }) => ({ value, label }));

export const cities = COUNTRIES.flatMap((country) => country.cities);

export const citiesOf = (country) => COUNTRIES.find(({ value }) => value === country)?.cities ?? [];

export const citiesLike = (text) => cities.filter((city) => plain(city).includes(plain(text)));
