import { LitElement, css, html } from 'lit';
import 'workflow-elements';

// Next calls the step's validate() and waits. If it rejects, its message shows under the step.

async function askServer(path, query, signal) {
  const response = await fetch(`${path}?${new URLSearchParams(query)}`, { signal });
  const verdict = await response.json();
  if (verdict !== true) throw new Error(verdict);
}

class VerifyPhone extends LitElement {
  static properties = { props: { attribute: false } };

  async validate({ signal }) {
    const code = this.renderRoot.querySelector('input').value;
    await askServer('/api/check-code', { code }, signal);
  }

  // A plain input counts as much as a <wf-input>.
  render() {
    return html`
      <p>This demo sends no text message. The code that works is <b>${this.props?.demoCode}</b>.</p>
      <label for="code">Verification code</label>
      <input id="code" name="code" inputmode="numeric" autocomplete="one-time-code" required />
    `;
  }

  static styles = css`
    p {
      margin: 0 0 1.25em;
      padding: 0.75rem 1rem;
      border-radius: 0.5rem;
      background: var(--tint);
      font-size: 0.9375em;
    }
    label {
      display: block;
      margin-bottom: 0.375em;
      font-weight: 500;
    }
    input {
      width: 7em;
      padding: 0.4em 0.6em;
      border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
      border-radius: 0.5rem;
      background: none;
      color: inherit;
      font: inherit;
      font-size: 1.25em;
      letter-spacing: 0.25em;
    }
    input:focus-visible {
      outline: 2px solid var(--ink);
      outline-offset: 1px;
    }
  `;
}

class SignUpForm extends LitElement {
  async validate({ value }) {
    if (value.password === value.email) throw new Error('Use a password that is not your email.');
  }

  render() {
    return html`
      <wf-input name="email" type="email" label="Email" autocomplete="email" required></wf-input>
      <wf-input
        name="password"
        type="password"
        label="Password"
        hint="At least 8 characters."
        autocomplete="new-password"
        minlength="8"
        required
      ></wf-input>
      <wf-input
        name="phone"
        type="tel"
        label="Mobile number"
        autocomplete="tel"
        pattern="\\+?[\\d\\s\\(\\)\\.\\-]{7,20}"
        error-message="Enter a number like +1 202 555 0100."
        required
      ></wf-input>
    `;
  }
}

class UseCaseSurvey extends LitElement {
  // Inside an inline element, some versions of Safari lose the options' text as a field is hidden.
  static styles = css`
    :host {
      display: block;
    }
  `;

  // An `errors` object puts each message on its field.
  validate({ value }) {
    return value.goals.length > 0 || { errors: { goals: 'Choose at least one thing to build.' } };
  }

  render() {
    return html`
      <wf-choice name="use" label="Who is it for?" appearance="cards" required>
        <wf-option value="solo" label="Just me">Side projects and study</wf-option>
        <wf-option value="team" label="My team">Shared work and billing</wf-option>
      </wf-choice>
      <wf-choice
        name="team-size"
        label="Team size"
        appearance="buttons"
        show-if="use == 'team'"
        required
      >
        <wf-option value="small">2–10</wf-option>
        <wf-option value="medium">11–50</wf-option>
        <wf-option value="large">Over 50</wf-option>
      </wf-choice>
      <wf-choice name="goals[]" label="What will you build?" multiple>
        <wf-option value="onboarding">Onboarding</wf-option>
        <wf-option value="checkouts">Checkouts</wf-option>
        <wf-option value="surveys">Surveys</wf-option>
      </wf-choice>
    `;
  }
}

class UserProfile extends LitElement {
  async validate({ value, signal }) {
    await askServer('/api/check-username', { username: value.username }, signal);
  }

  render() {
    return html`
      <wf-input name="name" label="Full name" autocomplete="name" required></wf-input>
      <wf-input
        name="username"
        label="Username"
        hint="Any but “admin”, which is taken."
        autocomplete="username"
        required
      ></wf-input>
      <wf-input name="news" type="checkbox" label="Email me product news"></wf-input>
    `;
  }
}

customElements.define('sign-up-form', SignUpForm);
customElements.define('verify-phone', VerifyPhone);
customElements.define('use-case-survey', UseCaseSurvey);
customElements.define('user-profile', UserProfile);

document.querySelector('wf-workflow').steps = [
  { name: 'account', display: 'Sign Up Form', component: SignUpForm },
  {
    name: 'verify',
    display: 'Verify Phone',
    component: VerifyPhone,
    props: { demoCode: '123456' },
  },
  { name: 'survey', display: 'Use Case Survey', component: UseCaseSurvey },
  { name: 'profile', display: 'User Profile', component: UserProfile },
];
