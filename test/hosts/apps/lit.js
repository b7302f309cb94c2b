import 'workflow-elements';
import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { BLANK, checkCode, OTHER_PLANS, PLANS, PROFILE, START, TOPICS } from './shared.js';

class CodeCheck extends LitElement {
  validate({ signal }) {
    return checkCode(this.renderRoot.querySelector('input').value, signal);
  }

  render() {
    return html`<label>Code <input /></label>`;
  }
}
customElements.define('code-check', CodeCheck);

class SignupApp extends LitElement {
  static properties = { answers: { state: true }, plans: { state: true }, step: { state: true } };

  constructor() {
    super();
    this.answers = START;
    this.plans = PLANS;
    this.step = 'account';
  }

  take({ currentTarget: { name, value } }) {
    this.answers = { ...this.answers, [name]: value };
  }

  render() {
    const { answers, take } = this;
    const options = repeat(
      this.plans,
      ({ value }) => value,
      ({ value, label }) => html`<wf-option value=${value}>${label}</wf-option>`,
    );
    const card = html`<wf-step name="card" label="Card">
      <wf-input name="greeting" label="Greeting" value="Enjoy"></wf-input>
    </wf-step>`;
    return html`
      <form action="/signup" method="post">
        <wf-workflow
          persist="signup"
          .current=${this.step}
          @wf-step-change=${({ detail }) => (this.step = detail.to)}
        >
          <wf-step name="account" label="Account">
            <wf-input
              name="name"
              label="Name"
              required
              .value=${answers.name}
              @input=${take}
            ></wf-input>
            <wf-input
              name="age"
              label="Age"
              type="number"
              .value=${answers.age}
              @input=${take}
            ></wf-input>
            <wf-input
              name="gift"
              label="It is a gift"
              type="checkbox"
              .value=${answers.gift}
              @input=${take}
            ></wf-input>
            <wf-choice name="plan" label="Plan" required .value=${answers.plan} @input=${take}
              >${options}</wf-choice
            >
            <wf-choice
              name="topics"
              label="Topics"
              multiple
              .options=${TOPICS}
              .value=${answers.topics}
              @input=${take}
            ></wf-choice>
            <label>City <input name="city" .value=${answers.city} @input=${take} /></label>
          </wf-step>
          <wf-step name="team" label="Team" show-if="plan == 'team'">
            <wf-repeat name="members" label="Member">
              <template>
                <wf-input name="email" type="email" label="Email" required></wf-input>
                <label>Role <input name="role" /></label>
              </template>
            </wf-repeat>
          </wf-step>
          ${answers.gift ? card : nothing}
          <wf-step name="verify" label="Verify"><code-check></code-check></wf-step>
          <wf-step name="review" label="Review"><wf-summary></wf-summary></wf-step>
        </wf-workflow>
      </form>
      <button @click=${() => (this.answers = PROFILE)}>Load profile</button>
      <button @click=${() => (this.answers = BLANK)}>Clear</button>
      <button @click=${() => (this.plans = OTHER_PLANS)}>Other plans</button>
      <button @click=${() => (this.step = 'account')}>To the start</button>
      <p>Now at ${this.step}</p>
      <p id="state">${JSON.stringify(answers)}</p>
    `;
  }
}
customElements.define('signup-app', SignupApp);

window.mount = () => document.querySelector('#app').append(new SignupApp());
window.unmount = () => document.querySelector('signup-app').remove();
window.mount();
