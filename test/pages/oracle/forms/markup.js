const escaped = (text) => `${text}`.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

function attribute([name, value]) {
  if (value === undefined || value === false) return '';
  if (value === true) return ` ${name}`;
  return ` ${name}="${escaped(typeof value === 'object' ? JSON.stringify(value) : value)}"`;
}

/** Leaves out attributes and content that are false or missing, and writes objects as JSON. */
export function tag(name, attributes, ...content) {
  const start = `<${name}${Object.entries(attributes).map(attribute).join('')}>`;
  return name === 'input' ? start : `${start}${content.flat().filter(Boolean).join('')}</${name}>`;
}
