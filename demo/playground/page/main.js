// Joins the editor, the form and the panels, and decides which source is open.
import { redo, undo } from '@codemirror/commands';
import { $ } from '../../gallery/dom.js';
import { createEditor, replaceSource } from '../editor/editor.js';
import { fromFragment } from '../link.js';
import { siteFile } from './assemble.js';
import { download, share } from './export.js';
import { showFindings } from './findings.js';
import { isJson, showImportDialog } from './import-dialog.js';
import { noteOn, showOpenDialog } from './open-dialog.js';
import { Preview } from './preview.js';
import { clearRemarks, judge, showRemark, showState } from './results.js';
import { earlierWork, recall, remember, save, turnTo } from './saved-work.js';
import { STARTER } from './starter.js';
import { say, warn } from './status.js';

/** How long typing has to pause before the source is run. */
const PAUSE = 300;

const FROM_LINK = 'Opened from a link. This form is its sender’s, so give it no real secrets.';
const JSON_PASTED = 'This looks like JSON. If it is a SurveyJS definition, press Import SurveyJS.';
const NOT_SAVED = 'This browser isn’t keeping your work. Share or download it before you leave.';
const HUNG =
  'This form froze the page last time, so it has not been run. Edit it, or press Restart.';

let data;
let view;
let preview;
let timer;
let isUnsaved = false;

const source = () => `${view.state.doc}`;
const warnOf = ({ message }) => warn(message);

function run() {
  clearTimeout(timer);
  clearRemarks();
  // Where the frame shares the page's thread, an endless loop would freeze every reload too.
  remember('running', true);
  showFindings(view, data.manifest);
  preview.run(source()).catch(warnOf);
}

function restart() {
  if ($('#status').textContent === HUNG) say('');
  preview.forget();
  run();
}

/** A reload must bring back the edit, and not the link that it began with. */
const leaveLink = () => location.hash && history.replaceState(null, '', location.pathname);

function onEdit({ isWhole }) {
  // Another form altogether: it neither overwrites the last one, nor gets its answers.
  if (isWhole) {
    turnTo(source());
    preview.forget();
  }
  isUnsaved = !save(source());
  if (isUnsaved) warn(NOT_SAVED);
  else say(isJson(source()) ? JSON_PASTED : '');
  leaveLink();
  clearTimeout(timer);
  timer = setTimeout(run, PAUSE);
}

function open(text, note) {
  replaceSource(view, text);
  turnTo(source());
  say(`${note} Undo brings back what was here.`);
  restart();
}

/** What the address asks for, as `{ text, note }`, or as `{ fault }` if that can't be had. */
async function linked() {
  const name = new URLSearchParams(location.hash.slice(1)).get('example');
  const example = data.examples.find((it) => it.name === name);
  if (example) return { text: example.source, note: noteOn(example) };
  if (name !== null) return { fault: `The gallery has no example named “${name}”.` };
  try {
    const text = await fromFragment(location.hash);
    return text === null ? {} : { text, note: FROM_LINK };
  } catch ({ message }) {
    return { fault: message };
  }
}

async function followLink() {
  const { text, note, fault } = await linked();
  if (fault) warn(fault);
  else if (note) open(text, note);
}

function openPicked(text, note) {
  leaveLink();
  open(text, note);
}

function listen() {
  const actions = {
    open: () => showOpenDialog(data.examples, openPicked),
    import: () => showImportDialog(source(), openPicked),
    share: () => share(source()).catch(warnOf),
    download: () => download(source(), data).catch(warnOf),
    undo: () => undo(view),
    redo: () => redo(view),
    restart,
    skip: () => $('#frames iframe:not([inert])')?.focus(),
  };
  for (const [id, onclick] of Object.entries(actions))
    Object.assign($(`#${id}`), { onclick, disabled: false });
  addEventListener('hashchange', followLink);
  addEventListener('pagehide', () => remember('running', false));
  addEventListener('beforeunload', (event) => isUnsaved && event.preventDefault());
}

async function start() {
  data = JSON.parse(await siteFile('data.json'));
  const { text, note = '', fault } = await linked();
  const first = text ?? recall('source') ?? earlierWork()[0]?.source ?? STARTER;
  view = createEditor($('#editor'), first, data, onEdit);
  preview = new Preview($('#frames'), data, {
    state: showState,
    submit: judge,
    remark: showRemark,
    shown: () => remember('running', false),
  });
  turnTo(source());
  listen();
  if (fault) warn(fault);
  else say(note);
  if (recall('running')) warn(HUNG);
  else run();
}

start().catch(warnOf);
