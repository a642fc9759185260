import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TabCountPart } from './tab-count.part';
import { TabPagePart } from './tab-page.part';
import { TabStripPart } from './tab-strip.part';

@Component({
  selector: 'app-part-require-screen',
  imports: [TabCountPart, TabPagePart, TabStripPart],
  templateUrl: './part-require.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartRequireScreen {}
