// The widgets that show or set a value.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { TwinBinding } from '../twin.js';
import { callback, flag, reported, text, value } from './bindings.js';
import type { Widget } from './widget.js';

const paging = (name: 'Pagination' | 'Pager', own: TwinBinding[]): Widget => ({
  since: '2.0.0',
  templates: name.toLowerCase(),
  twin: ({ element }) => ({
    className: `Bp${name}`,
    attribute: `bp${name}`,
    isComponent: true,
    content: 'dropped',
    needsModel: true,
    bindings: [
      value('totalItems'),
      value('itemsPerPage'),
      text('previousText'),
      text('nextText'),
      value('ngDisabled', 'isDisabled'),
      ...reported(element, 'numPages'),
      ...own,
    ],
  }),
});

const progress = (name: string, bindings: TwinBinding[], owner?: string): Widget => ({
  since: '1.0.0',
  mayBeTag: true,
  templates: 'progressbar',
  twin: ({ keyOf }) => ({
    className: `Bp${name}`,
    element: 'div',
    attribute: `bp${name}`,
    isComponent: true,
    content: 'projected',
    requires: owner ? [keyOf(owner)] : [],
    bindings,
  }),
});

const ofBar = [value('value'), text('type'), text('title')];
const ofWhole = [value('max'), value('animate')];

const uncheckable = (element: HtmlElement): TwinBinding[] =>
  attributeOf(element, 'uibUncheckable') ? [value('uibUncheckable', 'uncheckable')] : flag('uncheckable');

export const controls: Record<string, Widget> = {
  Pagination: paging('Pagination', [
    ...['maxSize', 'boundaryLinks', 'boundaryLinkNumbers', 'directionLinks', 'rotate', 'forceEllipses'].map((key) =>
      value(key),
    ),
    text('firstText'),
    text('lastText'),
    callback('pageLabel', 'pageLabel', { payload: '$page' }),
  ]),
  Pager: paging('Pager', [value('align')]),
  Progressbar: progress('Progressbar', [...ofBar, ...ofWhole]),
  Progress: { ...progress('Progress', ofWhole), members: ['Bar'] },
  Bar: progress('Bar', ofBar, 'Progress'),
  BtnRadio: {
    since: '0.13.0',
    twin: ({ key, element }) => ({
      className: 'BpBtnRadio',
      needsModel: true,
      bindings: [value(key, 'bpBtnRadio'), ...uncheckable(element)],
    }),
  },
  BtnCheckbox: {
    since: '0.13.0',
    twin: () => ({
      className: 'BpBtnCheckbox',
      attribute: 'bpBtnCheckbox',
      needsModel: true,
      bindings: [value('btnCheckboxTrue'), value('btnCheckboxFalse')],
    }),
  },
};
