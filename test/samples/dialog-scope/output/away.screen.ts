import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'app-away-screen',
  templateUrl: './away.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AwayScreen {}
