import type { Library } from './library.js';

export const ionic: Library = {
  name: 'Ionic',
  modules: ['ionic'],
  directives: [
    { keys: /^ion[A-Z]/, containers: /^ion(View|Content|Pane|Scroll|List|Item)$/, replacement: 'Ionic for Angular' },
  ],
};
