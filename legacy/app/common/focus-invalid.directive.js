/** On a form: a submit moves the focus to the first field that needs correcting. */
export function focusInvalid() {
  return {
    restrict: 'A',
    link(scope, element) {
      element.on('submit', () => element[0].querySelector('.ng-invalid')?.focus());
    },
  };
}
