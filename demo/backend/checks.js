// What only a server knows. Each check gives `true` or a message, which is what `remote` expects.

const PHONE_CODE = '123456';
const TAKEN_USERNAME = 'admin';
const TAKEN_EMAIL = 'taken@example.com';

export const checkCode = (code) =>
  code.trim().replaceAll(' ', '') === PHONE_CODE ||
  `That code is not right. In this demo it is ${PHONE_CODE}.`;

export const checkUsername = (username) =>
  username.trim().toLowerCase() !== TAKEN_USERNAME || 'That username is taken. Choose another.';

const checkEmail = (email) =>
  email.toLowerCase() !== TAKEN_EMAIL || 'This address already has a pass. Use another.';

const checkPassword = (password, { email }) =>
  password !== email || 'Use a password that is not your email.';

/** By a form's action, and then by field. */
export const CHECKS = {
  '/signup': { password: checkPassword, code: checkCode, username: checkUsername },
  '/apply': { email: checkEmail },
  '/club': { username: checkUsername, email: checkEmail },
  '/workshop': { code: checkCode },
};

/** A verdict's errors, with those that `checks` find in the answers that have passed. */
export function errorsAfter(checks, { value, errors }) {
  const found = Object.entries(checks)
    .filter(([name]) => value[name] && !errors[name])
    .map(([name, check]) => [name, check(value[name], value)])
    .filter(([, verdict]) => verdict !== true);
  return { ...errors, ...Object.fromEntries(found.map(([name, message]) => [name, [message]])) };
}
