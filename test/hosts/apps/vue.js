import 'workflow-elements';
import { createApp } from 'vue';
import App from './VueApp.vue';

window.mount = () => {
  const app = createApp(App);
  app.mount('#app');
  window.unmount = () => app.unmount();
};
window.mount();
