import { Component, Injectable, Pipe, input, model, output } from '@angular/core';
import type { PipeTransform } from '@angular/core';

@Component({ selector: 'app-counter', template: '<button (click)="step()">{{ caption() }}</button><ng-content />' })
export class Counter {
  readonly caption = input('');
  readonly value = model(0);
  readonly stepped = output<{ size: number }>();

  step() {
    this.value.update((value) => value + 2);
    this.stepped.emit({ size: 2 });
  }
}

@Pipe({ name: 'shout' })
export class ShoutPipe implements PipeTransform {
  transform(text: string, mark: string) {
    return text.toUpperCase() + mark;
  }
}

@Injectable({ providedIn: 'root' })
export class Greeter {
  greet(name: string) {
    return `Hello, ${name}`;
  }
}
