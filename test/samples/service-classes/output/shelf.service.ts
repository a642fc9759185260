import { Injectable, InjectionToken, inject } from '@angular/core';
import { injectFilters } from 'borderpost/angular';

interface Book {
  title: string;
}

const FILTERS = new InjectionToken('$filter', { factory: () => injectFilters() });

@Injectable({ providedIn: 'root' })
export class ShelfService {
  private readonly $filter = inject(FILTERS);

  books: Book[] = [{ title: 'Emma' }, { title: 'Persuasion' }];
  last: string = 'none';

  get size(): number {
    return this.books.length;
  }

  remove(title: string): void {
    this.books = this.books.filter((book) => book.title !== title);
    this.last = this.$filter('uppercase')(title);
  }
}
