// Shows the example that the URL names: live in a frame, beside its source and its state.
import { examples } from '../examples.js';
import { $, make } from './dom.js';
import { inspect } from './inspector.js';
import { showSource } from './source.js';
import { Switches } from './switches.js';

const asked = new URLSearchParams(location.search).get('example');
const example = examples.find(({ name }) => name === asked) ?? examples[0];
const address = `examples/${example.name}.html`;
const frame = $('iframe');

function listExamples() {
  for (const group of new Set(examples.map((entry) => entry.group))) {
    const list = make('ul', { ariaLabel: group });
    for (const { name, title } of examples.filter((entry) => entry.group === group)) {
      const link = make('a', { href: `?example=${name}`, textContent: title });
      if (name === example.name) link.ariaCurrent = 'page';
      list.appendChild(make('li')).append(link);
    }
    $('#examples').append(make('p', { textContent: group, ariaHidden: 'true' }), list);
  }
  // On a narrow screen the list is one row that scrolls.
  $('#examples').scrollLeft = $('#examples [aria-current]').offsetLeft - 48;
}

function showMissing(libraries) {
  $('#libraries').textContent = new Intl.ListFormat('en').format(libraries);
  $('#missing').hidden = false;
  $('#alone').remove();
  frame.remove();
}

function run(switches) {
  frame.addEventListener('load', () => {
    const page = frame.contentDocument;
    const showValue = inspect(page, { value: $('#value'), events: $('#events') });
    const follow = () => {
      switches.applyTo(page);
      showValue();
    };
    // A framework may draw its workflow after the page has loaded.
    new MutationObserver(follow).observe(page.body, { childList: true, subtree: true });
    follow();
  });
  frame.src = address;
}

document.title = `${example.title} · workflow-elements`;
$('#title').textContent = example.title;
$('#summary').textContent = example.summary;
$('#alone').href = address;
$('#edit').href = `playground/#example=${example.name}`;
frame.title = `Live example: ${example.title}`;
listExamples();
showSource([...(example.scripts ?? []), `${example.name}.html`], $('#files'), $('#source'));

const { languages, missingLibraries } = await (await fetch('installed.json')).json();
const switches = new Switches($('#switches'), languages);
const missing = missingLibraries.filter((name) => example.needs?.includes(name));
if (missing.length) showMissing(missing);
else run(switches);
