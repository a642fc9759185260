import { InjectionToken, inject } from '@angular/core';
import { GREETING_WORD } from './greeting-word.token';

export const GUEST = new InjectionToken('Guest', {
  providedIn: 'root',
  factory: () => {
    const greetingWord = inject(GREETING_WORD);

    function Guest(this: any, name: any) {
      this.name = name;
    }
    Guest.prototype.title = function () {
      return this.name + greetingWord.length;
    };
    return Guest;
  },
});
