angular
  .module('permit-by-define', [])
  .config(function ($stateProvider) {
    $stateProvider.state('permit-by-define', { permit: 'on-duty', template: '<h1>Desk</h1>' });
  })
  .run(function (bpPermits, bpSession) {
    bpPermits.define('on-duty', function () {
      return bpSession.user?.name === 'Ada';
    });
  });
