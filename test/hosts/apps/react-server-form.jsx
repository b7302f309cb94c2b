// Rendered on the server and hydrated, so every control is React's own.
import { useState } from 'react';

export default function ServerForm({ error }) {
  const [name, setName] = useState('');
  return (
    <form action="/signup" method="post" noValidate>
      <wf-workflow persist="server">
        <wf-step name="account" label="Account">
          <wf-input hint="As on your card" error={error}>
            <label htmlFor="name">Name</label>
            <input
              id="name"
              name="name"
              required
              value={name}
              onChange={({ target }) => setName(target.value)}
              suppressHydrationWarning
            />
          </wf-input>
          <wf-choice label="Plan" required>
            <label>
              <input type="radio" name="plan" value="solo" /> Just me
            </label>
            <label>
              <input type="radio" name="plan" value="team" /> My team
            </label>
          </wf-choice>
        </wf-step>
        <wf-step name="team" label="Team" show-if="plan == 'team'">
          <wf-input>
            <label htmlFor="seats">Seats</label>
            <input id="seats" name="seats" required suppressHydrationWarning />
          </wf-input>
        </wf-step>
        <wf-step name="review" label="Review">
          <wf-summary />
        </wf-step>
      </wf-workflow>
      <p>Hello {name}!</p>
    </form>
  );
}
