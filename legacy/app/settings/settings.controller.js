SettingsController.$inject = ['$http', 'settings', 'notices'];
export function SettingsController($http, settings, notices) {
  const vm = this;
  vm.settings = settings;

  vm.isWrong = function (form, name) {
    const field = form[name];
    return Boolean(field?.$invalid && (field.$touched || form.$submitted));
  };

  vm.save = function (form) {
    if (form.$invalid) return;
    $http.put('/api/settings', vm.settings).then(
      function () {
        form.$setPristine();
        notices.show('Your settings are saved.');
      },
      function (response) {
        notices.showFailure(response);
      },
    );
  };
}
