import { attributeOf, nodesIn, statementsOf } from '../../../syntax/template/index.js';
import type { TwinBinding } from '../twin.js';
import { assignment, callback, dropped, event, reported, value } from './bindings.js';
import type { Widget, WidgetUse } from './widget.js';

/** `city.id as city.name for city in find($viewValue)` */
const clauses = /^(?<model>.+?)(?:\sas\s(?<label>.+?))?\sfor\s+(?<item>[$\w]+)\s+in\s(?<source>.+)$/s;

function clausesOf({ element, key }: WidgetUse): Record<'model' | 'label' | 'item' | 'source', string> | undefined {
  const {
    model,
    label = model,
    item,
    source,
  } = clauses.exec(attributeOf(element, key)?.value.trim() ?? '')?.groups ?? {};
  return model && label && item && source ? { model: model.trim(), label: label.trim(), item, source } : undefined;
}

function functionsOf(use: WidgetUse): TwinBinding[] {
  const { model, label, item = '', source } = clausesOf(use) ?? {};
  const ofItem = (name: string, expression: string | undefined): TwinBinding[] =>
    expression === item ? [] : [callback(use.key, name, { expression, renamedLocals: { [item]: 'item' } })];
  return [
    dropped(use.key),
    callback(use.key, 'bpTypeahead', { expression: source, renamedLocals: { $viewValue: 'text' } }),
    ...ofItem('typeaheadLabel', label),
    ...ofItem('typeaheadValue', model),
  ];
}

const options = [
  'MinLength',
  'WaitMs',
  'Editable',
  'FocusFirst',
  'FocusOnSelect',
  'SelectOnBlur',
  'SelectOnExact',
  'AppendToBody',
];

export const typeahead: Widget = {
  since: '2.0.0',
  templates: 'typeahead',
  unsupported: /^(typeahead(ShowHint|AppendTo|ShouldSelect|(Popup)?TemplateUrl)|ngModelOptions)$/,
  twin: (use) => ({
    className: 'BpTypeahead',
    needsModel: true,
    bindings: [
      ...functionsOf(use),
      assignment(use.element, 'ngModel', 'typeaheadPick'),
      ...options.map((name) => value(`typeahead${name}`)),
      ...['Loading', 'NoResults', 'IsOpen'].flatMap((name) => reported(use.element, `typeahead${name}`)),
      callback('typeaheadInputFormatter', 'typeaheadInputFormatter', { renamedLocals: { $model: 'model' } }),
      event('typeaheadOnSelect', 'typeaheadSelect', {
        renamedLocals: { $item: 'item', $model: 'model', $label: 'label', $event: 'event' },
      }),
    ],
  }),
  obstacle(use) {
    const label = clausesOf(use)?.label;
    if (!label) return 'an expression that is not of the form "label for item in items"';
    const nodes = [...nodesIn(statementsOf(label))];
    if (nodes.some((node) => node.type === 'name' && node.name === '$viewValue'))
      return 'a label that reads $viewValue';
    const hasMarkup = nodes.some((node) => node.type === 'literal' && /<\w|&#?\w+;/.test(String(node.value)));
    return hasMarkup ? 'markup in a label' : undefined;
  },
};
