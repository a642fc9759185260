describe('the basket', function () {
  beforeEach(angular.mock.module('service-objects'));

  it('starts empty in each spec, and fills', inject(function (basket, Tally) {
    expect(basket.describe()).toBe('empty, refused 0');
    basket.addAll(['a', 'b', 'c']);
    expect(basket.describe()).toBe('a+b, refused 1');
    expect(Tally.total).toBe(3);
  }));

  it('gets what $provide puts in the place of its dependencies', function () {
    var tally = jasmine.createSpyObj('Tally', ['count']);
    angular.mock.module(function ($provide) {
      $provide.value('Tally', tally);
      $provide.value('basketLimits', { most: 0 });
    });
    inject(function (basket) {
      basket.add('a');
      expect(basket.describe()).toBe('empty, refused 1');
      expect(tally.count).toHaveBeenCalledTimes(1);
    });
  });

  it('has its names from $httpBackend, once', inject(function (Catalogue, $httpBackend) {
    var names;
    $httpBackend.expectGET('/api/names').respond(['x']);
    Catalogue.load();
    Catalogue.load().then(function (loaded) {
      names = loaded;
    });
    $httpBackend.flush();
    expect(names).toEqual(['x']);
    expect(Catalogue.isAsked).toBe(true);
    $httpBackend.verifyNoOutstandingRequest();
  }));
});
