import type { Library } from './library.js';

export const ngInfiniteScroll: Library = {
  name: 'ngInfiniteScroll',
  modules: ['infinite-scroll'],
  directives: [{ keys: /^infiniteScroll/, containers: /./, replacement: 'ngx-infinite-scroll' }],
};
