<script>
  import { checkCode } from './shared.js';

  let code = $state('');
  const check = ({ detail }) => detail.waitUntil(checkCode(code, detail.signal));
</script>

<wf-step name="verify" label="Verify" onwf-validate={check}>
  <label>Code <input bind:value={code} /></label>
</wf-step>
