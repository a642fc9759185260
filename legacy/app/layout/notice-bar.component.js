export const noticeBar = {
  template: '<div role="status"><p class="notice" ng-if="$ctrl.notices.text">{{ $ctrl.notices.text }}</p></div>',
  controller: [
    'notices',
    function (notices) {
      this.notices = notices;
    },
  ],
};
