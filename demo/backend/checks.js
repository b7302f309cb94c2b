// What only a server knows. Each check gives `true` or a message, which is what `remote` expects.

const PHONE_CODE = '123456';
const TAKEN_USERNAME = 'admin';
const TAKEN_EMAIL = 'taken@example.com';

export const checkCode = (code) =>
  code.trim().replaceAll(' ', '') === PHONE_CODE ||
  `That code is not right. In this demo it is ${PHONE_CODE}.`;

export const checkUsername = (username) =>
  username.trim().toLowerCase() !== TAKEN_USERNAME || 'That username is taken. Choose another.';

export const checkEmail = (email) =>
  email.toLowerCase() !== TAKEN_EMAIL || 'This address already has a pass. Use another.';

export const checkPassword = (password, { email }) =>
  password !== email || 'Use a password that is not your email.';
