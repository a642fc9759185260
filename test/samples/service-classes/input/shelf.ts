interface Book {
  title: string;
}

class ShelfStore {
  private books: Book[] = [{ title: 'Emma' }, { title: 'Persuasion' }];
  last: string;

  constructor(private $filter: any) {
    this.last = 'none';
  }

  get size(): number {
    return this.books.length;
  }

  remove(title: string): void {
    this.books = this.books.filter((book) => book.title !== title);
    this.last = this.$filter('uppercase')(title);
  }
}

angular.module('service-classes').service('Shelf', ShelfStore);
