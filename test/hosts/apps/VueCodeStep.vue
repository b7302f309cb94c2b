<script setup>
import { ref } from 'vue';
import { checkCode } from './shared.js';

const code = ref('');
const check = ({ detail }) => detail.waitUntil(checkCode(code.value, detail.signal));
</script>

<template>
  <wf-step name="verify" label="Verify" @wf-validate="check">
    <label>Code <input v-model="code" /></label>
  </wf-step>
</template>
