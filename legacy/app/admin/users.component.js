import { roles } from '../../shared/roles.js';

class UsersController {
  static $inject = ['$http', 'bpSession', 'notices'];

  constructor($http, bpSession, notices) {
    this.$http = $http;
    this.session = bpSession;
    this.notices = notices;
    this.roleNames = Object.keys(roles);
  }

  $onInit() {
    this.rows = this.users.map((user) => ({ user, role: user.role }));
  }

  saveRole(row) {
    this.$http.put(`/api/users/${row.user.id}/role`, { role: row.role }).then(
      (response) => {
        row.user = response.data;
        this.notices.show(`${row.user.name} now has the role ${row.user.role}.`);
      },
      (response) => {
        row.role = row.user.role;
        this.notices.showFailure(response);
      },
    );
  }
}

export const adminUsers = {
  bindings: { users: '<' },
  templateUrl: 'app/admin/users.html',
  controller: UsersController,
};
