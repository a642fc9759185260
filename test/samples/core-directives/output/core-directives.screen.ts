import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import {
  BpClasses,
  BpForm,
  BpFrameUrl,
  BpInit,
  BpLegacyEvents,
  BpModel,
  BpSref,
  BpText,
  BpToggledClasses,
  injectFilters,
} from 'borderpost/angular';
import { SCE } from '../legacy-services';
import { SHOUT_FILTER } from './shout.pipe';

@Component({
  selector: 'core-directives-screen',
  imports: [BpClasses, BpForm, BpFrameUrl, BpInit, BpModel, BpSref, BpText, BpToggledClasses],
  templateUrl: './core-directives.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CoreDirectivesScreen {
  private readonly sce = inject(SCE);

  protected readonly orderByFilter = injectFilters()('orderBy');
  protected readonly uppercaseFilter = injectFilters()('uppercase');
  protected readonly shoutFilter = injectFilters({ shout: SHOUT_FILTER })('shout');
  books: any[] = [{ title: 'Kim' }, { title: 'Emma' }];
  reader: any = { name: 'Ada' };
  preview: any;
  sorted: any;
  greeting: any;
  isLiked: any;

  trust() {
    this.preview = this.sce.trustAsResourceUrl('about:blank');
  }
}
