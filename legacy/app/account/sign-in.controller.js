import { demoAccounts } from '../../shared/demo-accounts.js';

const END_MESSAGES = {
  'signed-out': 'You have signed out.',
  expired: 'Your session has expired. Please sign in again.',
  rejected: 'Your session is no longer valid. Please sign in again.',
};

SignInController.$inject = ['bpSession'];
export function SignInController(bpSession) {
  const vm = this;
  vm.accounts = demoAccounts;
  vm.credentials = { email: '', password: '' };
  vm.busy = false;
  vm.error = '';

  vm.endMessage = function () {
    return END_MESSAGES[bpSession.endReason];
  };

  vm.fillIn = function (account) {
    vm.credentials = { email: account.email, password: account.password };
  };

  // Borderpost moves on by itself after a sign-in: to the screen that was wanted, or home.
  vm.submit = function () {
    vm.busy = true;
    vm.error = '';
    bpSession
      .signIn(vm.credentials)
      .catch(function (response) {
        vm.error = response.data?.message ?? 'We could not reach the shop. Please try again.';
      })
      .finally(function () {
        vm.busy = false;
      });
  };
}
