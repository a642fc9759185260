import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { LOG } from '../legacy-services';
import { BareLinkPart } from './bare-link.part';
import { BothLinksPart } from './both-links.part';
import { CompiledLinkPart } from './compiled-link.part';
import { NamedLinkPart } from './named-link.part';
import { StampPart } from './stamp.part';
import { TallyPart } from './tally.part';

@Component({
  selector: 'app-link-functions-screen',
  imports: [BareLinkPart, BothLinksPart, BpText, CompiledLinkPart, NamedLinkPart, StampPart, TallyPart],
  templateUrl: './link-functions.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkFunctionsScreen {
  private readonly log = inject(LOG);

  lines: { join?: (...values: unknown[]) => unknown } | undefined = this.log.lines;
}
