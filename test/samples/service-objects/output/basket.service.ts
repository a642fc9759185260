/*
 * Copyright 2016 The Basket Authors. Licensed under the MIT licence.
 */
import { Injectable, inject } from '@angular/core';
import { BASKET_LIMITS } from './basket-limits.token';
import { TallyService } from './tally.service';

function listed(names: any) {
  return names.join('+') || 'empty';
}

/** What the customer has picked. */
@Injectable({ providedIn: 'root' })
export class BasketService {
  private readonly basketLimits = inject(BASKET_LIMITS);
  private readonly tally = inject(TallyService);

  private linesValue: any[] = [];
  refused = 0;
  lines: any;

  // A full basket takes no more.
  add = (name: any) => {
    this.tally.count();
    if (this.linesValue.length < this.basketLimits.most) this.linesValue.push(name);
    else this.refused++;
  };

  describe() {
    return listed(this.linesValue) + ', refused ' + this.refused;
  }

  addAll = (names: any) => {
    names.forEach(this.add);
  };
}
