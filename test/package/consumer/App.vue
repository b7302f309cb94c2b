<script setup lang="ts">
import { ref } from 'vue';
const email = ref('');
</script>

<template>
  <wf-workflow
    class="wide"
    layout="vertical"
    next-label="On"
    error-summary
    @wf-step-change="$event.detail.index.toFixed()"
  >
    <wf-step name="account" label="Account" show-if="plan == 'team'" optional>
      <wf-input v-model="email" name="email" type="email" label="Email" required />
      <wf-choice name="plan" :options="['solo', 'team']" />
    </wf-step>
  </wf-workflow>

  <!-- @vue-expect-error There is no such layout. -->
  <wf-workflow layout="spiral" />
  <!-- @vue-expect-error The event has no such detail. -->
  <wf-workflow @wf-step-change="$event.detail.colour" />
</template>
