import { outsideSignIn } from './outside-sign-in.js';

describe('an outside sign-in', () => {
  let report, listeners, arrival, referrer;
  const fire = (type) => listeners.filter(([own]) => own === type).forEach(([, listener]) => listener());
  function load(session = {}) {
    listeners = [];
    return outsideSignIn({ account: {}, ...session }, report);
  }
  /** Loads the page and refuses a guest. True if the page then left. */
  const visit = (session) => load(session)() && (fire('pagehide'), true);

  beforeEach(() => {
    [report, arrival, referrer] = [jasmine.createSpy('report'), 'navigate', 'https://id.example/'];
    jasmine.clock().install().mockDate();
    spyOn(window, 'addEventListener').and.callFake((...entry) => listeners.push(entry));
    spyOn(performance, 'getEntriesByType').and.callFake(() => [{ type: arrival }]);
    spyOnProperty(Document.prototype, 'referrer').and.callFake(() => referrer);
  });
  afterEach(() => {
    jasmine.clock().uninstall();
    sessionStorage.clear();
  });

  it('stops with an error when the page is sent back without a session, and a reload tries again', () => {
    expect([visit(), visit(), visit()]).toEqual([true, false, true]);
    expect(report).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({ message: jasmine.stringContaining('came back') }),
    );
  });

  it('stops a trip later if nothing shows that the page was sent back', () => {
    referrer = '';
    expect([visit(), visit(), visit()]).toEqual([true, true, false]);
  });

  it('stops across a callback page that loads another', () => {
    visit();
    load();
    expect(visit()).toBeFalse();
  });

  it('lets a user go who pressed Back, signed out, or comes later', () => {
    visit();
    expect(visit({ account: { endReason: 'signed-out' } })).toBeTrue();
    jasmine.clock().tick(60_000);
    expect(visit()).toBeTrue();
    arrival = 'back_forward';
    expect([visit(), report.calls.count()]).toEqual([true, 0]);
  });

  it('lets a user go who clicks after a stop', () => {
    visit();
    const mayLeave = load();
    expect([mayLeave(), mayLeave()]).toEqual([false, false]);
    fire('click');
    expect(mayLeave()).toBeTrue();
  });

  it('does not count a function that only opens a dialog', () => {
    expect([load()(), load()(), load()()]).toEqual([true, true, true]);
  });
});
