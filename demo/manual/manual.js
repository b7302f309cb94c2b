// The manual reads without this. It colours code, and folds the list of pages on a phone.
import { highlight } from '../gallery/highlight.js';

const GRAMMAR_FOR = { html: 'html', vue: 'html', js: 'js', jsx: 'js', ts: 'js', json: 'json' };

for (const block of document.querySelectorAll('pre')) {
  const grammar = GRAMMAR_FOR[block.dataset.language];
  if (grammar) block.firstChild.replaceChildren(...highlight(block.textContent, grammar));
}

const menu = document.querySelector('header button');
menu.hidden = false;
menu.addEventListener('click', () => (menu.ariaExpanded = String(menu.ariaExpanded !== 'true')));

const header = document.querySelector('header');
const current = header.querySelector('[aria-current="page"]');
header.scrollTop = current.offsetTop - header.clientHeight / 2;
