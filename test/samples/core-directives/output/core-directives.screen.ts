import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import {
  BP_SCE,
  BpClasses,
  BpForm,
  BpFrameUrl,
  BpGroups,
  BpInit,
  BpLegacyEvents,
  BpModel,
  BpOption,
  BpSref,
  BpText,
  BpToggledClasses,
  injectFilters,
} from 'borderpost/angular';
import { SHOUT_FILTER } from './shout.pipe';

@Component({
  selector: 'app-core-directives-screen',
  imports: [BpClasses, BpForm, BpFrameUrl, BpGroups, BpInit, BpModel, BpOption, BpSref, BpText, BpToggledClasses],
  templateUrl: './core-directives.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CoreDirectivesScreen {
  private readonly sce = inject(BP_SCE);

  protected readonly orderByFilter = injectFilters()('orderBy');
  protected readonly uppercaseFilter = injectFilters()('uppercase');
  protected readonly shoutFilter = injectFilters({ shout: SHOUT_FILTER })('shout');
  books: any[] = [
    { title: 'Kim', shelf: { name: 'Travel' } },
    { title: 'Emma' },
    { title: 'Walden', shelf: { name: 'Travel' } },
  ];
  reader: any = { name: 'Ada' };
  preview: unknown;
  sorted: any;
  greeting: unknown;
  isLiked: unknown;
  chosen?: { title?: unknown };

  trust() {
    this.preview = this.sce.trustAsResourceUrl('about:blank');
  }
}
