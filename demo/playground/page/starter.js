/** What a first visit opens on. */
export const STARTER = `<form action="/join" method="post">
  <wf-workflow>
    <wf-step name="account" label="Sign up">
      <wf-input name="email" type="email" label="Email" required></wf-input>
      <wf-choice name="plan" label="Plan" appearance="cards" required>
        <wf-option value="solo">Just me</wf-option>
        <wf-option value="team">My team</wf-option>
      </wf-choice>
    </wf-step>

    <wf-step name="team" label="Your team" show-if="plan == 'team'">
      <wf-input name="seats" type="number" label="Seats" min="2" required></wf-input>
    </wf-step>

    <wf-step name="review" label="Check your answers">
      <wf-summary></wf-summary>
    </wf-step>
  </wf-workflow>
</form>
`;
