import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectEvents } from 'borderpost/angular';
import { LOG } from '../legacy-services';
import { LevelGaugePart } from './level-gauge.part';

@Component({
  selector: 'app-part-lifecycle-screen',
  imports: [BpText, LevelGaugePart],
  templateUrl: './part-lifecycle.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartLifecycleScreen implements OnInit {
  readonly log = inject(LOG);
  private readonly events = injectEvents();

  gauge: any = { level: 1 };

  ngOnInit(): void {
    this.events.on('tock', (event, level) => {
      this.log.add('tock ' + level);
    });
  }

  tick() {
    this.events.broadcast('tick');
  }
}
