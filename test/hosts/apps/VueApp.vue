<script setup>
import { ref } from 'vue';
import { BLANK, OTHER_PLANS, PLANS, PROFILE, START, TOPICS } from './shared.js';
import CodeStep from './VueCodeStep.vue';

const answers = ref({ ...START });
const plans = ref(PLANS);
const step = ref('account');
</script>

<template>
  <form action="/signup" method="post">
    <wf-workflow persist="signup" :current="step" @wf-step-change="step = $event.detail.to">
      <wf-step name="account" label="Account">
        <wf-input v-model="answers.name" name="name" label="Name" required />
        <wf-input v-model="answers.age" name="age" label="Age" type="number" />
        <wf-input v-model="answers.gift" name="gift" label="It is a gift" type="checkbox" />
        <wf-choice v-model="answers.plan" name="plan" label="Plan" required>
          <wf-option v-for="{ value, label } in plans" :key="value" :value>{{ label }}</wf-option>
        </wf-choice>
        <wf-choice
          v-model="answers.topics"
          name="topics"
          label="Topics"
          multiple
          :options="TOPICS"
        />
        <label>City <input v-model="answers.city" name="city" /></label>
      </wf-step>
      <wf-step name="team" label="Team" show-if="plan == 'team'">
        <wf-repeat name="members" label="Member">
          <template>
            <wf-input name="email" type="email" label="Email" required />
            <label>Role <input name="role" /></label>
          </template>
        </wf-repeat>
      </wf-step>
      <wf-step v-if="answers.gift" name="card" label="Card">
        <wf-input name="greeting" label="Greeting" value="Enjoy" />
      </wf-step>
      <CodeStep />
      <wf-step name="review" label="Review"><wf-summary /></wf-step>
    </wf-workflow>
  </form>
  <button @click="answers = { ...PROFILE }">Load profile</button>
  <button @click="answers = { ...BLANK }">Clear</button>
  <button @click="plans = OTHER_PLANS">Other plans</button>
  <button @click="step = 'account'">To the start</button>
  <p>Now at {{ step }}</p>
  <p id="state">{{ JSON.stringify(answers) }}</p>
</template>
