(function () {
  interface Row {
    name: string;
  }
  enum Mode {
    List,
    Grid,
  }
  class Rows {
    static $inject = ['$scope', '$http', 'title'];
    static limit = 2;
    rows: Row[] = [];
    mode = Mode.Grid;
    private heading: string = this.title.toUpperCase();
    constructor(
      private $scope: ng.IScope,
      private $http: ng.IHttpService,
      public title: string,
    ) {
      $scope.$watch(
        () => this.rows.length,
        (size: number) => (this.heading += size),
      );
    }
    private load = (): void => {
      this.$http
        .get<string[]>('/api/names')
        .then(({ data }) => (this.rows = data.slice(0, Rows.limit).map((name) => ({ name }))));
    };
  }

  angular.module('controller-typescript', []).config(function ($stateProvider) {
    $stateProvider.state('controller-typescript', {
      templateUrl: 'controller-typescript/view.html',
      controllerAs: 'vm',
      controller: Rows,
      resolve: { title: () => 'rows' },
    });
  });
})();
