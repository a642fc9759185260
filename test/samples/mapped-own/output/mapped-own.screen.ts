import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { Counter, Greeter, ShoutPipe } from './by-hand';
import { islands } from './mapped-own.islands';

@Component({
  selector: 'app-mapped-own-screen',
  imports: [BpIsland, BpText, Counter, ShoutPipe],
  templateUrl: './mapped-own.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MappedOwnScreen {
  private readonly mappedGreeter = inject(Greeter);

  protected readonly islands = islands;
  greeting = this.mappedGreeter.greet('Ada');
  copies = 1;
  last = 0;

  constructor() {
    injectScope(this, { as: 'vm' });
  }
}
