<script lang="ts">
  let index: number = $state(0);
</script>

<wf-workflow
  class="wide"
  layout="vertical"
  next-label="On"
  error-summary
  onwf-step-change={({ detail }) => (index = detail.index)}
>
  <wf-step name="account" label="Step {index}" optional>
    <wf-input name="email" type="email" label="Email" required></wf-input>
    <wf-choice name="plan" options={['solo', 'team']}></wf-choice>
  </wf-step>
</wf-workflow>
