// The panel that shows an example's files, fetched from where the frame gets them.
import { highlight } from './highlight.js';

export function showSource(files, tabs, view) {
  async function open(button) {
    for (const other of tabs.children) other.ariaPressed = String(other === button);
    const file = button.textContent;
    const text = await (await fetch(`examples/${file}`)).text();
    // Another file was chosen meanwhile.
    if (button.ariaPressed !== 'true') return;
    view.replaceChildren(...highlight(text, file.endsWith('.html') ? 'html' : 'js'));
    scrollToMarkup(view);
  }

  for (const file of files) {
    const button = tabs.appendChild(document.createElement('button'));
    button.textContent = file;
    button.addEventListener('click', () => open(button));
  }
  return open(tabs.firstElementChild);
}

/** The head of a page is much the same in every example, so the view starts at the workflow. */
function scrollToMarkup(view) {
  const start = [...view.querySelectorAll('.tag')].find(({ textContent }) =>
    /^<(form|wf-workflow)$/.test(textContent),
  );
  view.scrollTo(0, start ? start.offsetTop - 2 : 0);
}
