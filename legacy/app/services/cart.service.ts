import type { IWindowService } from 'angular';

export interface Item {
  productId: string;
  name: string;
  /** In cents. */
  price: number;
  quantity: number;
}

const STORAGE_KEY = 'shop.cart.v1';

export class Cart {
  static $inject = ['$window'];

  items: Item[];

  constructor(private readonly $window: IWindowService) {
    this.items = this.restore();
  }

  add({ productId, name, price, quantity }: Item): void {
    const present = this.items.find((item) => item.productId === productId);
    if (present) present.quantity += quantity;
    else this.items.push({ productId, name, price, quantity });
    this.save();
  }

  remove(item: Item): void {
    this.items = this.items.filter((other) => other !== item);
    this.save();
  }

  clear(): void {
    this.items = [];
    this.save();
  }

  count(): number {
    return this.items.reduce((sum, item) => sum + item.quantity, 0);
  }

  total(): number {
    return this.items.reduce((sum, item) => sum + item.price * item.quantity, 0);
  }

  private restore(): Item[] {
    try {
      const stored = JSON.parse(this.$window.localStorage.getItem(STORAGE_KEY) ?? '[]') as Item[];
      return stored.filter((item) => Number.isInteger(item.price) && Number.isInteger(item.quantity));
    } catch {
      return [];
    }
  }

  private save(): void {
    try {
      this.$window.localStorage.setItem(STORAGE_KEY, JSON.stringify(this.items));
    } catch {
      // With storage full or blocked, the cart lasts until the page is closed.
    }
  }
}
