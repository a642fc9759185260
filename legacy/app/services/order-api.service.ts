import type { IHttpService, IPromise } from 'angular';
import type { Item } from './cart.service.js';

export interface Order {
  id: number;
  customer: string;
  placedAt: string;
  status: 'packing' | 'shipped' | 'delivered';
  items: Item[];
  /** In cents. */
  total: number;
}

export class OrderApi {
  static $inject = ['$http'];

  constructor(private readonly $http: IHttpService) {}

  list(): IPromise<Order[]> {
    return this.$http.get<Order[]>('/api/orders').then((response) => response.data);
  }

  get(id: number): IPromise<Order> {
    return this.$http.get<Order>(`/api/orders/${id}`).then((response) => response.data);
  }

  place(items: Item[]): IPromise<Order> {
    return this.$http.post<Order>('/api/orders', { items }).then((response) => response.data);
  }
}
