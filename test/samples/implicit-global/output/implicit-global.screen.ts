import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

declare const describeGreetings: any;

@Component({
  selector: 'app-implicit-global-screen',
  imports: [BpText],
  templateUrl: './implicit-global.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImplicitGlobalScreen implements OnInit {
  said: unknown;

  ngOnInit(): void {
    (window as any).greetings = 0;
  }

  greet() {
    for ((window as any).greeted in { Ann: 1, Bo: 1 }) (window as any).greetings++;
    this.said = describeGreetings({ greeted: (window as any).greeted });
  }
}
