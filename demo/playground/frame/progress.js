// Carries the answers and the open step from one run of the source to the next.
// The kit's own drafts do most of it, in storage that the playground hands back.
import { provideStorage } from './sandbox.js';

/** What a draft leaves out. Without a required password, the form would open at that step. */
const SECRETS = `input[name]:not([type='file'], [type='radio'], [type='checkbox']):is(
  [type='password'], [autocomplete*='password'], [autocomplete*='one-time-code'],
  [autocomplete*='cc-'], [data-wf-secret], [data-wf-secret] *)`;

const secrets = () => [...document.querySelectorAll(SECRETS)];

export const workflows = () => [...document.querySelectorAll('wf-workflow:not(wf-workflow *)')];

export class Progress {
  #earlier;
  #session;
  #local;

  /** `earlier` is what `read()` gave in the last run, if there was one. */
  constructor(earlier, onChange) {
    this.#earlier = earlier;
    this.#session = new Map(earlier.session);
    this.#local = new Map(earlier.local);
    provideStorage('sessionStorage', this.#session, onChange);
    provideStorage('localStorage', this.#local, onChange);
  }

  async restore() {
    const { typed = [], steps = [], scrolled = 0 } = this.#earlier;
    const texts = new Map(typed);
    for (const input of secrets().filter(({ name }) => texts.get(name))) {
      input.value = texts.get(input.name);
      input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
    for (const [index, workflow] of workflows().entries()) {
      const step = steps[index];
      if (workflow.current !== step && workflow.path.some(({ name }) => name === step))
        await workflow.goTo(step);
    }
    scrollTo(0, scrolled);
  }

  /** A half-typed source may have lost the workflow or a field for now, so the earlier ones stay. */
  read() {
    const { typed = [], steps = [] } = this.#earlier;
    const now = workflows().map((it, index) =>
      it.matches(':state(complete)') ? '' : it.current || steps[index],
    );
    return {
      session: [...this.#session],
      local: [...this.#local],
      typed: [...new Map([...typed, ...secrets().map(({ name, value }) => [name, value])])],
      steps: now.length ? now : steps,
      scrolled: scrollY,
    };
  }
}
