import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-in-step-screen',
  imports: [BpText],
  templateUrl: './in-step.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InStepScreen implements OnInit {
  total = 5;

  ngOnInit(): void {
    if (this.total) throw new Error('The till is shut');
  }
}
