import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const SEAT_PRICE = 120;

// A component renders its own step, and Next waits for what it gives to waitUntil().
function VerifyStep({ name }) {
  async function check({ value, signal }) {
    const query = new URLSearchParams({ code: value.code });
    return (await fetch(`/api/check-code?${query}`, { signal })).json();
  }
  return (
    <wf-step
      name="verify"
      label="Verify"
      onwf-validate={({ detail }) => detail.waitUntil(check(detail))}
    >
      <p className="tip">
        Nearly there, {name}. This demo sends no text message. The code that works is <b>123456</b>.
      </p>
      <wf-input name="code" label="Verification code" autocomplete="one-time-code" required />
    </wf-step>
  );
}

function Booking() {
  const [answers, setAnswers] = useState({ name: '', party: null, seats: 2 });
  const bound = (name) => ({
    name,
    value: answers[name],
    onInput: ({ currentTarget: { value } }) => setAnswers((old) => ({ ...old, [name]: value })),
  });

  return (
    <form action="/workshop" method="post">
      <wf-workflow submit-label="Book">
        <wf-step name="you" label="About you">
          <wf-input {...bound('name')} label="Name" autocomplete="name" required />
          <wf-choice {...bound('party')} label="Who is coming?" appearance="cards" required>
            <wf-option value="solo">Just me</wf-option>
            <wf-option value="team">My team</wf-option>
          </wf-choice>
        </wf-step>
        {answers.party === 'team' && (
          <wf-step name="team" label="Your team">
            <wf-input {...bound('seats')} type="number" label="Seats" min="2" step="1" required />
            <p className="tip">Total: €{answers.seats * SEAT_PRICE}</p>
          </wf-step>
        )}
        <VerifyStep name={answers.name} />
        <wf-step name="review" label="Check your answers">
          <wf-summary />
        </wf-step>
      </wf-workflow>
    </form>
  );
}

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <Booking />
  </StrictMode>,
);
