import { Injectable, inject } from '@angular/core';
import { FILTER } from '../legacy-services';

interface Book {
  title: string;
}

@Injectable({ providedIn: 'root' })
export class ShelfService {
  private readonly $filter = inject(FILTER);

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
