describe('authorFinder', function () {
  beforeEach(module('built-in-mocks'));

  it('sends only the last search', inject(function (authorFinder, $httpBackend, $timeout) {
    $httpBackend.expectGET('/api/authors?words=jane').respond([{ id: 1 }]);
    authorFinder.search('j');
    authorFinder.search('jane');
    $timeout.flush();
    $httpBackend.flush();
    expect(authorFinder.status).toBe('1 found');
  }));

  it('logs a failure, and passes its status on', inject(function (authorFinder, $httpBackend, $log, $timeout) {
    var status;
    $httpBackend.expectGET('/api/authors?words=x').respond(503);
    authorFinder.search('x').catch(function (given) {
      status = given;
    });
    $timeout.flush();
    $httpBackend.flush();
    expect([status, $log.warn.logs]).toEqual([503, [['The search failed']]]);
  }));
});
