import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { AuthorFinderService } from './author-finder.service';

@Component({
  selector: 'app-built-in-mocks-screen',
  imports: [BpText],
  templateUrl: './built-in-mocks.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BuiltInMocksScreen {
  readonly finder: any = inject(AuthorFinderService);
}
