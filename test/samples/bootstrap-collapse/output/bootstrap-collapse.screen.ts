import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_Q, BpLegacyEvents } from 'borderpost/angular';
import { BpCollapse } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-collapse-screen',
  imports: [BpCollapse],
  templateUrl: './bootstrap-collapse.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapCollapseScreen {
  private readonly q = inject(BP_Q);

  isFolded: any = true;
  heard: string[] = [];
  isLocked: any;

  ask(): any {
    return this.isLocked ? this.q.reject('locked') : this.q.resolve();
  }
}
