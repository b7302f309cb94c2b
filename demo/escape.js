/** Text as it goes into HTML, or into an attribute in either kind of quotes. */
export const escape = (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
