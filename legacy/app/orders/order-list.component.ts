import { CurrencyPipe, DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { BpIf, BpSref, injectLegacy } from 'borderpost/angular';
import type { Cart } from '../services/cart.service.js';
import type { Order } from '../services/order-api.service.js';

const PAGE_SIZE = 5;

@Component({
  selector: 'shop-order-list',
  imports: [BpIf, BpSref, CurrencyPipe, DatePipe],
  templateUrl: './order-list.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderListComponent {
  /** The state's resolve. */
  readonly orders = input.required<Order[]>();
  /** The state's dynamic param: paging keeps this instance and fetches nothing. */
  readonly page = input.required<number>();

  private readonly cart = injectLegacy<Cart>('cart');

  protected readonly pageCount = computed(() => Math.max(1, Math.ceil(this.orders().length / PAGE_SIZE)));
  protected readonly current = computed(() => Math.min(Math.max(1, this.page()), this.pageCount()));
  protected readonly shown = computed(() =>
    this.orders().slice((this.current() - 1) * PAGE_SIZE, this.current() * PAGE_SIZE),
  );

  protected orderAgain(order: Order): void {
    for (const item of order.items) this.cart.add(item);
  }
}
