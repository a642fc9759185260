import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpIsland, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { Counter, Greeter, ShoutPipe } from './by-hand';
import { islands } from './mapped-own.islands';

@Component({
  selector: 'mapped-own-screen',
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
  greeting: any = this.mappedGreeter.greet('Ada');
  copies: any = 1;
  last: any = 0;

  constructor() {
    injectScope(this, { as: 'vm' });
  }
}
