export function stockLevel() {
  return { restrict: 'E', scope: { count: '<' }, templateUrl: 'app/common/stock-level.html' };
}
