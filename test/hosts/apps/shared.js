// What the apps under the contract share. Each is the same form, in its framework's own idiom.
export const BLANK = { name: '', age: null, gift: false, plan: null, topics: [], city: '' };

export const PROFILE = {
  name: 'Grace',
  age: 85,
  gift: true,
  plan: 'team',
  topics: ['art', 'maths'],
  city: 'Arlington',
};

export const START = globalThis.location?.search === '?known' ? PROFILE : BLANK;

export const TOPICS = ['art', 'maths', 'music'];

export const PLANS = [
  { value: 'solo', label: 'Just me' },
  { value: 'team', label: 'My team' },
];

export const OTHER_PLANS = [
  { value: 'firm', label: 'My firm' },
  { value: 'team', label: 'Our team' },
];

export async function checkCode(code, signal) {
  const response = await fetch(`/code?code=${code}`, { signal });
  return (await response.json()) || 'That code is wrong.';
}
