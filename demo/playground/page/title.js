/** A name for a source: its title, its heading or its first label. */
export function titleOf(source) {
  const page = new DOMParser().parseFromString(source, 'text/html');
  const heading = page.querySelector('title, h1')?.textContent.trim();
  const title = heading || page.querySelector('[label]')?.getAttribute('label') || 'Form';
  return title.slice(0, 80);
}
