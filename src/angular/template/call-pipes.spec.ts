import { startTwins } from '../../cli/convert/specs/twins.fixture.js';

describe('a call in a binding, beside its original', () => {
  let app: Awaited<ReturnType<typeof startTwins>>;
  beforeEach(async () => (app = await startTwins()));

  const card = {
    holder: null as any,
    isValid() {
      return this.holder.years > 0;
    },
  };

  it('that throws is reported, applies nothing, and stops no other binding', async () => {
    const twins = await app.show(
      `<p ng-if="!card.isValid()">expired</p> <p ng-show="card.isValid()">unknown</p> <p ng-show="isAdmin">admin</p>
       <button ng-disabled="card.holder()">holder</button> <button ng-disabled="!isAdmin">pay</button>`,
      { card: { ...card, holder: null }, isAdmin: false },
    );
    expect(app.errors.length).toBeGreaterThan(0);
    expect(app.errors.splice(0).every((error: unknown) => error instanceof TypeError)).toBeTrue();
    expect(twins.same()).toBe('unknown holder pay');
  });

  it('that throws later keeps the last value, and makes no further call', async () => {
    const twins = await app.show('<p>{{ box.mark(card.isValid()) }}</p>', {
      card: { ...card, holder: { years: 1 } },
      box: {
        mark(isValid: unknown) {
          if (isValid === undefined) Object.assign(this, { isSpoilt: true });
          return isValid ? 'valid' : 'expired';
        },
      },
    });
    await twins.change((data) => (data.card.holder = null));
    app.errors.length = 0;
    expect(twins.same()).toBe('valid');
  });

  it('of what is no function is reported too', async () => {
    const twins = await app.show('<p ng-hide="box.isOpen()">{{ word }}</p>', { box: { isOpen: true }, word: 'shown' });
    expect(app.errors.splice(0).length).toBeGreaterThan(0);
    expect(twins.same()).toBe('shown');
  });

  it('that changes what a binding above it shows has the template checked again', async () => {
    const twins = await app.show('{{ till.total }} {{ till.recount() }}<b ng-click="till.coins.push(5)"></b>', {
      till: {
        coins: [1],
        recount(this: any) {
          this.total = this.coins.reduce((sum: number, coin: number) => sum + coin);
        },
      },
    });
    await twins.click('b');
    expect(twins.same()).toBe('6');
  });
});
