import { InjectionToken, inject } from '@angular/core';
import { DECORATED_SHOUT } from './decorated-shout.token';
import { GREETING_WORD } from './greeting-word.token';

function GreeterProvider(this: any, GREETING_WORD: any) {
  let ending = '.';
  this.endWith = (text: any) => {
    ending = text;
  };
  this.$get = (shout: any) => {
    return {
      greet: (name: any) => {
        return GREETING_WORD + ', ' + shout(name) + ending;
      },
    };
  };
}

export const GREETER = new InjectionToken('greeter', {
  providedIn: 'root',
  factory: () => {
    const greetingWord = inject(GREETING_WORD);
    const provider = new (GreeterProvider as any)(inject(GREETING_WORD));
    // As long as the word.
    provider.endWith('!'.repeat(greetingWord.length));
    return provider.$get(inject(DECORATED_SHOUT));
  },
});
