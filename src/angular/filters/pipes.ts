// AngularJS's built-in filters as pipes. Each takes the arguments of its filter.
import { Pipe } from '@angular/core';
import { injectOrderBy, json } from './built-in.js';
import type { LocalFormat } from './built-in.js';
import { formatDate } from './date.js';
import { BpFilterPipe } from './filter-pipe.js';
import type { Filter } from './filter-pipe.js';
import { filterItems } from './filter.js';
import { linky } from './linky.js';
import { injectLocale } from './locale.js';
import { formatCurrency, formatNumber } from './number.js';
import { limitTo, lowercase, uppercase } from './text.js';

abstract class LocalPipe extends BpFilterPipe {
  protected abstract readonly format: LocalFormat;
  private readonly locale = injectLocale();
  protected readonly filter: Filter = (value, ...args) => this.format(this.locale(), value, ...args);

  protected override setting(): string {
    return this.locale().id;
  }
}

/** `price | bpCurrency: '€' : 0` writes an amount with a symbol and so many decimal places. */
@Pipe({ name: 'bpCurrency', pure: false })
export class BpCurrency extends LocalPipe {
  protected readonly format: LocalFormat = formatCurrency;
}

/** `due | bpDate: 'd MMM y' : 'UTC'` writes a date, a timestamp or ISO 8601 text. */
@Pipe({ name: 'bpDate', pure: false })
export class BpDate extends LocalPipe {
  protected readonly format: LocalFormat = formatDate;
}

/** `ratio | bpNumber: 2` writes a number with so many decimal places. */
@Pipe({ name: 'bpNumber', pure: false })
export class BpNumber extends LocalPipe {
  protected readonly format: LocalFormat = formatNumber;
}

/** `order | bpJson: 4` writes JSON with this indentation, and leaves out keys that start with `$$`. */
@Pipe({ name: 'bpJson', pure: false })
export class BpJson extends BpFilterPipe {
  protected readonly filter: Filter = json;
}

/** `rows | bpLimitTo: 10 : 20` takes ten items or characters from index 20 on. */
@Pipe({ name: 'bpLimitTo', pure: false })
export class BpLimitTo extends BpFilterPipe {
  protected readonly filter: Filter = limitTo;
}

/** `text | bpLinky: '_blank'` gives markup in which each address is a link. */
@Pipe({ name: 'bpLinky', pure: false })
export class BpLinky extends BpFilterPipe {
  protected readonly filter: Filter = linky;
}

/** As `lowercase`, but it hands back what is not text. */
@Pipe({ name: 'bpLowercase', pure: false })
export class BpLowercase extends BpFilterPipe {
  protected readonly filter: Filter = lowercase;
}

/** As `uppercase`, but it hands back what is not text. */
@Pipe({ name: 'bpUppercase', pure: false })
export class BpUppercase extends BpFilterPipe {
  protected readonly filter: Filter = uppercase;
}

/** `rows | bpOrderBy: ['-year', 'title']` gives a sorted copy. */
@Pipe({ name: 'bpOrderBy', pure: false })
export class BpOrderBy extends BpFilterPipe {
  protected readonly filter: Filter = injectOrderBy();
}

/** `rows | bpWhere: query` keeps the items that match, as AngularJS's `filter` does. */
@Pipe({ name: 'bpWhere', pure: false })
export class BpWhere extends BpFilterPipe {
  protected readonly filter: Filter = filterItems;
}
