// Runs the source in a frame. It may be a stranger's code, so the frame has no origin of its own:
// never add `allow-same-origin`, which would hand that code this site and the user's saved work.
import { make } from '../../gallery/dom.js';
import { assemble } from './assemble.js';

const SANDBOX = 'allow-scripts allow-forms';
/** After this long a frame is shown even if it has said nothing, as when a script of its own hangs. */
const PATIENCE = 5000;

/** A draft carries the answers across an edit. Its notice is for drafts that the source asks for. */
function keepDrafts(page) {
  for (const [index, workflow] of page.querySelectorAll('wf-workflow:not(wf-workflow *)').entries())
    if (!workflow.getAttribute('persist')) workflow.setAttribute('persist', `playground-${index}`);
  page.head.append(make('style', {}, `[persist^='playground-']::part(notice) { display: none; }`));
}

export class Preview {
  #holder;
  #data;
  #on;
  /** The newest run. Its frame loads out of sight, so that typing doesn't make the form flicker. */
  #run;
  #progress = {};

  /** `on` has `state(state, source)`, `submit(post, source)`, `remark(text)` and `shown()`. */
  constructor(holder, data, on) {
    this.#holder = holder;
    this.#data = data;
    this.#on = on;
    addEventListener('message', (event) => this.#hear(event));
  }

  /** The next run starts with no answers. The old frame is no longer heard, or it would bring them back. */
  forget() {
    this.#progress = {};
    this.#run = undefined;
  }

  async run(source) {
    const frame = make('iframe', { title: 'Your form', className: 'loading', inert: true });
    const run = (this.#run = { frame, source });
    frame.setAttribute('sandbox', SANDBOX);
    frame.srcdoc = await assemble(source, this.#data, {
      helper: 'frame.js',
      adjust: (page, helper) => {
        helper.dataset.progress = JSON.stringify(this.#progress);
        keepDrafts(page);
        // For a submit that a script hides from the frame's listener, by stopping the event.
        page.head.prepend(
          make('meta', { httpEquiv: 'Content-Security-Policy', content: "form-action 'none'" }),
        );
      },
    });
    if (run !== this.#run) return;

    const onLeaving = () => this.#on.remark('The form has left its page. Restart brings it back.');
    frame.addEventListener('load', () => frame.addEventListener('load', onLeaving), { once: true });
    this.#holder.querySelector('.loading')?.remove();
    this.#holder.append(frame);
    setTimeout(() => this.#show(run), PATIENCE);
  }

  #show(run) {
    const { frame } = run;
    if (run !== this.#run || !frame.inert) return;
    const hadFocus = this.#holder.contains(document.activeElement);
    for (const other of [...this.#holder.children]) if (other !== frame) other.remove();
    Object.assign(frame, { className: '', inert: false });
    if (hadFocus) frame.focus();
    this.#on.shown();
  }

  /** The source's own scripts can send these too, so nothing in one is trusted beyond being shown. */
  async #hear({ source: sender, data: message, ports: [port] }) {
    const run = this.#run;
    if (!sender || sender !== run?.frame.contentWindow) return;
    if (message?.type === 'remark') this.#on.remark(`${message.text}`);
    if (message?.type === 'submit')
      port?.postMessage(await this.#on.submit(message.post, run.source));
    if (message?.type === 'state') {
      this.#progress = message.progress ?? {};
      this.#show(run);
      this.#on.state(message, run.source);
    }
  }
}
