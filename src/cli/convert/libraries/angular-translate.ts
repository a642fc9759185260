import { attributeOf } from '../../syntax/template/index.js';
import type { Library } from './library.js';

const from = 'borderpost/angular/translate';

export const angularTranslate: Library = {
  name: 'angular-translate',
  modules: ['pascalprecht.translate'],
  filters: { translate: { givesText: true, takesNullAsMissing: true } },
  successor: {
    needs: '@ngx-translate/core',
    services: {
      $translate: { name: 'BP_TRANSLATE', from },
      $translatePartialLoader: { name: 'BP_TRANSLATE_PARTS', from },
    },
    events: /^\$translate[A-Z]/,
    filters: { translate: { className: 'BpTranslatePipe', from, pipe: 'translate', bindings: [] } },
  },
  converts: (key, element) => /^translate($|Value)/.test(key) && !!attributeOf(element, 'translate'),
};
