<script>
  import { BLANK, OTHER_PLANS, PLANS, PROFILE, START, TOPICS } from './shared.js';
  import CodeStep from './SvelteCodeStep.svelte';

  let answers = $state({ ...START });
  let plans = $state(PLANS);
  let step = $state('account');
  const oninput = ({ currentTarget: { name, value } }) => (answers[name] = value);
</script>

<form action="/signup" method="post">
  <wf-workflow persist="signup" current={step} onwf-step-change={({ detail }) => (step = detail.to)}>
    <wf-step name="account" label="Account">
      <wf-input name="name" label="Name" required value={answers.name} {oninput}></wf-input>
      <wf-input name="age" label="Age" type="number" value={answers.age} {oninput}></wf-input>
      <wf-input name="gift" label="It is a gift" type="checkbox" value={answers.gift} {oninput}
      ></wf-input>
      <wf-choice name="plan" label="Plan" required value={answers.plan} {oninput}>
        {#each plans as { value, label } (value)}
          <wf-option {value}>{label}</wf-option>
        {/each}
      </wf-choice>
      <wf-choice name="topics" label="Topics" multiple options={TOPICS} value={answers.topics} {oninput}
      ></wf-choice>
      <label>City <input name="city" bind:value={answers.city} /></label>
    </wf-step>
    <wf-step name="team" label="Team" show-if="plan == 'team'">
      <wf-repeat name="members" label="Member">
        <template>
          <wf-input name="email" type="email" label="Email" required></wf-input>
          <label>Role <input name="role" /></label>
        </template>
      </wf-repeat>
    </wf-step>
    {#if answers.gift}
      <wf-step name="card" label="Card">
        <wf-input name="greeting" label="Greeting" value="Enjoy"></wf-input>
      </wf-step>
    {/if}
    <CodeStep />
    <wf-step name="review" label="Review"><wf-summary></wf-summary></wf-step>
  </wf-workflow>
</form>
<button onclick={() => (answers = { ...PROFILE })}>Load profile</button>
<button onclick={() => (answers = { ...BLANK })}>Clear</button>
<button onclick={() => (plans = OTHER_PLANS)}>Other plans</button>
<button onclick={() => (step = 'account')}>To the start</button>
<p>Now at {step}</p>
<p id="state">{JSON.stringify(answers)}</p>
