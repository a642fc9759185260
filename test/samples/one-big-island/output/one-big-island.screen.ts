import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FloorPlanPart } from './floor-plan.part';

@Component({
  selector: 'one-big-island-screen',
  imports: [FloorPlanPart],
  templateUrl: './one-big-island.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OneBigIslandScreen {
  zoom = 2;
}
