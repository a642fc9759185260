import { attributeOf } from '../../syntax/template/index.js';
import type { Library } from './library.js';

export const angularTranslate: Library = {
  name: 'angular-translate',
  modules: ['pascalprecht.translate'],
  filters: { translate: { givesText: true, takesNullAsMissing: true } },
  converts: (key, element) => /^translate($|Value)/.test(key) && !!attributeOf(element, 'translate'),
};
