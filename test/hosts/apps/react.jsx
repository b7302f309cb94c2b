import 'workflow-elements';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { BLANK, checkCode, OTHER_PLANS, PLANS, PROFILE, START, TOPICS } from './shared.js';

function CodeStep() {
  const [code, setCode] = useState('');
  const check = ({ detail }) => detail.waitUntil(checkCode(code, detail.signal));
  return (
    <wf-step name="verify" label="Verify" onwf-validate={check}>
      <label>
        Code <input value={code} onChange={(event) => setCode(event.target.value)} />
      </label>
    </wf-step>
  );
}

function App() {
  const [answers, setAnswers] = useState(START);
  const [plans, setPlans] = useState(PLANS);
  const [step, setStep] = useState('account');
  const bound = (name) => ({
    name,
    value: answers[name],
    onInput: ({ currentTarget: { value } }) => setAnswers((old) => ({ ...old, [name]: value })),
  });
  const { onInput: onCityChange, ...city } = bound('city');

  return (
    <>
      <form action="/signup" method="post">
        <wf-workflow
          persist="signup"
          current={step}
          onwf-step-change={({ detail }) => setStep(detail.to)}
        >
          <wf-step name="account" label="Account">
            <wf-input label="Name" required {...bound('name')} />
            <wf-input label="Age" type="number" {...bound('age')} />
            <wf-input label="It is a gift" type="checkbox" {...bound('gift')} />
            <wf-choice label="Plan" required {...bound('plan')}>
              {plans.map(({ value, label }) => (
                <wf-option key={value} value={value}>
                  {label}
                </wf-option>
              ))}
            </wf-choice>
            <wf-choice label="Topics" multiple options={TOPICS} {...bound('topics')} />
            <label>
              City <input {...city} onChange={onCityChange} />
            </label>
          </wf-step>
          <wf-step name="team" label="Team" show-if="plan == 'team'">
            <wf-repeat name="members" label="Member">
              <template>
                <wf-input name="email" type="email" label="Email" required />
                <label>
                  Role <input name="role" />
                </label>
              </template>
            </wf-repeat>
          </wf-step>
          {answers.gift && (
            <wf-step name="card" label="Card">
              <wf-input name="greeting" label="Greeting" value="Enjoy" />
            </wf-step>
          )}
          <CodeStep />
          <wf-step name="review" label="Review">
            <wf-summary />
          </wf-step>
        </wf-workflow>
      </form>
      <button onClick={() => setAnswers(PROFILE)}>Load profile</button>
      <button onClick={() => setAnswers(BLANK)}>Clear</button>
      <button onClick={() => setPlans(OTHER_PLANS)}>Other plans</button>
      <button onClick={() => setStep('account')}>To the start</button>
      <p>Now at {step}</p>
      <p id="state">{JSON.stringify(answers)}</p>
    </>
  );
}

window.mount = () => {
  const root = createRoot(document.querySelector('#app'));
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  window.unmount = () => root.unmount();
};
window.mount();
