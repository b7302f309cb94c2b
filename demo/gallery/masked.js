// Answers as text for the screen.

/** The real value holds the password. It is kept off the screen in case it is a real one. */
export function masked(name, value) {
  if (value && /password/i.test(name)) return '••••••••';
  // A frame has its own `File`, so `instanceof` would miss it.
  return value?.[Symbol.toStringTag] === 'File' ? `File: ${value.name}` : value;
}

export const toJson = (value, indent) => JSON.stringify(value, masked, indent);
