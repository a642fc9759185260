import { startTwins } from './twins.fixture.js';

describe('values that a converted template cannot foresee', () => {
  let app: Awaited<ReturnType<typeof startTwins>>;
  beforeEach(async () => (app = await startTwins()));

  async function show(html: string, data?: object) {
    const twins = await app.show(html, data);
    expect(twins.result.islands).withContext(html).toEqual([]);
    return twins;
  }

  it('waits for the input of a filtered one-time binding', async () => {
    const twins = await show('{{ ::loan.fee | number: 1 }}|{{ ::loan.by.town | uppercase | limitTo: 3 }}');
    expect(twins.same()).toBe('|');
    await twins.change((data) => (data.loan = { fee: 2, by: { town: 'leeds' } }));
    expect(twins.same()).toBe('2.0|LEE');
  });

  it('finds nothing, rather than null, in a row that is missing', async () => {
    const twins = await show(
      `<b ng-repeat="seat in seats track by $index">{{ seat.price < 5 }}/{{ seat.price === null }} </b>
      <i ng-repeat="(side, seat) in hall">{{ seat.price * 2 }}</i>`,
      { seats: [null, { price: null }], hall: { left: null } },
    );
    expect(twins.same()).toBe('false/false true/true NaN');
  });

  it('shows an object as JSON, whatever it is called and whichever filter passes it on', async () => {
    const twins = await show('{{ title }} {{ book.id }} {{ book.length }} {{ book.trim() }} {{ title | lowercase }}', {
      title: { en: 1 },
      book: { id: [1, 2], length: { cm: 3 }, trim: () => ['x'] },
    });
    expect(twins.same()).toBe('{"en":1} [1,2] {"cm":3} ["x"] {"en":1}');
  });

  it("creates a path's missing root on the nearest scope, and uses the outer one once that is there", async () => {
    const twins = await show('<p ng-repeat="n in [1, 2, 3]"><input ng-model="note.text">[{{ note.text }}]</p>', {
      note: null,
    });
    await twins.type('input', 'a');
    expect(twins.same()).toBe('[a] [] []');
    await twins.change((data) => (data.note = {}));
    await twins.type('p:last-of-type input', 'b');
    expect(twins.same()).toBe('[a] [b] [b]');
  });

  for (const track of ['keyOf(book)', 'vm.keyOf(book)', 'book[field]', 'book.copy ? book.copy : book.isbn']) {
    it(`keeps a row that is tracked by ${track}`, async () => {
      const twins = await show(`<p ng-repeat="book in books track by ${track}" ng-click="seen = 1">{{ seen }}.</p>`, {
        books: [{ isbn: 1 }, { isbn: 2 }],
        field: 'isbn',
        keyOf: ({ isbn }: any) => isbn,
      });
      await twins.click('p');
      await twins.change((data) => (data.books = [{ isbn: 2 }, { isbn: 1 }]));
      expect(twins.same()).toBe('. 1.');
    });
  }

  it('keeps a plain attribute whose name Angular would take for its own syntax', async () => {
    const twins = await show('<p ng-attr-data-on-label="Yes" ng-attr-data-let-go ng-attr-ref-no="a">x</p>');
    twins.same();
    expect(twins.converted.element.querySelector('p')!.dataset['onLabel']).toBe('Yes');
  });
});
