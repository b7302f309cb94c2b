// What an author would give to both the page and the server.

/** Begins each message of a validator's own. */
export const OWN = 'Own:';

const show = (value) =>
  JSON.stringify(value, (_, it) => (it instanceof File ? `${it.name} ${it.size}` : it));

export const validators = {
  unreserved: (value) => value !== 'admin',
  // These two say what they were given, so that the words differ if that does.
  picky: (value) => show(value).length % 6 > 0 || `${OWN} not ${show(value)}.`,
  async slow(value, answers) {
    await null;
    const count = Object.keys(answers).length;
    if ((show(value).length + count) % 7 === 0) throw new Error(`${OWN} not among ${count}.`);
  },
};

export const functions = {
  withTax: (net, rate = 0.2) => net * (1 + rate),
  initial: (text) => (text ? [...`${text}`][0] : null),
};
