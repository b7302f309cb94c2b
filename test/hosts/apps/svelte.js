import 'workflow-elements';
import { mount, unmount } from 'svelte';
import App from './SvelteApp.svelte';

window.mount = () => {
  const app = mount(App, { target: document.querySelector('#app') });
  window.unmount = () => unmount(app);
};
window.mount();
