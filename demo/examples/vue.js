import { createApp, reactive } from '../node_modules/vue/dist/vue.esm-browser.prod.js';

const SEAT_PRICE = 120;

// A component renders its own step, and Next waits for what it gives to waitUntil().
const VerifyStep = {
  props: ['name'],
  methods: {
    async check({ value, signal }) {
      const query = new URLSearchParams({ code: value.code });
      return (await fetch(`/api/check-code?${query}`, { signal })).json();
    },
  },
  template: `
    <wf-step name="verify" label="Verify" @wf-validate="({ detail }) => detail.waitUntil(check(detail))">
      <p class="tip">
        Nearly there, {{ name }}. This demo sends no text message. The code that works is <b>123456</b>.
      </p>
      <wf-input name="code" label="Verification code" autocomplete="one-time-code" required />
    </wf-step>`,
};

const app = createApp({
  components: { VerifyStep },
  setup: () => ({ SEAT_PRICE, answers: reactive({ name: '', party: null, seats: 2 }) }),
  template: `
    <form action="/workshop" method="post">
      <wf-workflow submit-label="Book">
        <wf-step name="you" label="About you">
          <wf-input v-model="answers.name" name="name" label="Name" autocomplete="name" required />
          <wf-choice v-model="answers.party" name="party" label="Who is coming?" appearance="cards" required>
            <wf-option value="solo">Just me</wf-option>
            <wf-option value="team">My team</wf-option>
          </wf-choice>
        </wf-step>
        <wf-step v-if="answers.party === 'team'" name="team" label="Your team">
          <wf-input v-model="answers.seats" name="seats" type="number" label="Seats" min="2" step="1" required />
          <p class="tip">Total: €{{ answers.seats * SEAT_PRICE }}</p>
        </wf-step>
        <VerifyStep :name="answers.name" />
        <wf-step name="review" label="Check your answers"><wf-summary /></wf-step>
      </wf-workflow>
    </form>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('wf-');
app.mount('#app');
