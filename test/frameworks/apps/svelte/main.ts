import { mount, unmount } from 'svelte';
import { root } from '../page';
import App from './App.svelte';

const app = mount(App, { target: root });
window.app = { setColumns: app.setColumns, unmount: () => unmount(app) };
