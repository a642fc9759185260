import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';
import { BpAccordion, BpAccordionGroup, BpAccordionHeading } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-accordion-screen',
  imports: [BpAccordion, BpAccordionGroup, BpAccordionHeading, BpItems, BpText],
  templateUrl: './bootstrap-accordion.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapAccordionScreen {
  isOpen: any = true;
  isSingle: any = true;
  shelves = ['<b>Poetry</b>'];
  isLocked: any;
  hasHolds: any;
}
