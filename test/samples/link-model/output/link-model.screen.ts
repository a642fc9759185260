import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpForm, BpLegacyEvents, BpModel, BpText } from 'borderpost/angular';
import { LOG } from '../legacy-services';
import { AddDotPart } from './add-dot.part';
import { FlagFaultsPart } from './flag-faults.part';
import { FreeNamePart } from './free-name.part';
import { InBracketsPart } from './in-brackets.part';
import { InCentsPart } from './in-cents.part';
import { OffWhileInvalidPart } from './off-while-invalid.part';
import { SameAsPart } from './same-as.part';
import { ShoutedPart } from './shouted.part';

interface User {
  name?: unknown;
  cents?: unknown;
  secret?: unknown;
  again?: unknown;
  code?: unknown;
  note?: unknown;
}

@Component({
  selector: 'app-link-model-screen',
  imports: [
    BpForm,
    BpModel,
    BpText,
    FlagFaultsPart,
    FreeNamePart,
    InCentsPart,
    OffWhileInvalidPart,
    SameAsPart,
    ShoutedPart,
    InBracketsPart,
    AddDotPart,
  ],
  templateUrl: './link-model.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkModelScreen {
  private readonly log = inject(LOG);

  lines: { join?: (...values: unknown[]) => unknown } | undefined = this.log.lines;
  user: User = { name: 'a', cents: 250, secret: 'one', again: 'one' };
  account?: { $valid?: unknown };
}
