import { InjectionToken } from '@angular/core';

function GuestBook(this: any) {
  this.entries = [];
}

GuestBook.prototype = {
  sign: function (entry: any) {
    this.entries.push(entry);
  },
};

export const GUEST_BOOK = new InjectionToken('guestBook', {
  providedIn: 'root',
  factory: () => new (GuestBook as any)(),
});
