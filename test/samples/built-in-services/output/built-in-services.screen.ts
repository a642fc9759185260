import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import {
  BP_COOKIES,
  BP_HTTP,
  BP_INTERVAL,
  BP_LOCATION,
  BP_Q,
  BP_RESOURCE,
  BP_TIMEOUT,
  BpItems,
  BpLegacyEvents,
  BpText,
} from 'borderpost/angular';

interface BookData {
  title?: unknown;
  $update: (...values: unknown[]) => unknown;
}

@Component({
  selector: 'app-built-in-services-screen',
  imports: [BpItems, BpText],
  templateUrl: './built-in-services.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BuiltInServicesScreen implements OnInit {
  private readonly cookies = inject(BP_COOKIES);
  private readonly http = inject(BP_HTTP);
  private readonly interval = inject(BP_INTERVAL);
  private readonly location = inject(BP_LOCATION);
  private readonly q = inject(BP_Q);
  private readonly resource = inject(BP_RESOURCE);
  private readonly timeout = inject(BP_TIMEOUT);

  note = 'idle';
  books: unknown;

  ngOnInit(): void {
    const Book = this.resource('/api/books/:id', { id: '@id' }, { update: { method: 'PUT' } });

    this.books = Book.query({ tags: ['new', 'short stories'] });

    this.interval.cancel(this.interval(this.turn, 10));
  }

  rename(book: BookData) {
    book.title += '!';
    book.$update(() => {
      this.note = 'saved';
    });
  }

  count() {
    this.q
      .all({ names: this.http.get('/api/names'), pause: this.timeout(10) })
      .then((results) => {
        return this.http.post('/api/counts', { count: results.names.data.length });
      })
      .then((response) => {
        this.note = 'ranked ' + response.data.rank;
      });
  }

  turn = () => {
    this.cookies.putObject('shelf', { page: 2 });
    this.location.search('page', this.cookies.getObject('shelf').page);
    this.cookies.remove('shelf');
    this.timeout(() => {
      this.note = 'on page ' + this.location.search().page;
    }, 10);
  };
}
