import type { Library } from './library.js';

export const ngInfiniteScroll: Library = {
  name: 'ngInfiniteScroll',
  modules: ['infinite-scroll'],
  directives: [
    {
      keys: /^infiniteScroll/,
      containers: /./,
      behaviours: [{ keys: /./, settings: /^infiniteScroll/ }],
      replacement: 'ngx-infinite-scroll',
    },
  ],
};
