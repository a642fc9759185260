import { ChangeDetectionStrategy, Component, InjectionToken, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpRoot, BpText, BpTranslate, injectFilters } from 'borderpost/angular';
import { BP_TRANSLATE, BP_TRANSLATE_FILTER, BP_TRANSLATE_PARTS, BpTranslatePipe } from 'borderpost/angular/translate';

const FILTERS = new InjectionToken('$filter', { factory: () => injectFilters({ translate: BP_TRANSLATE_FILTER }) });

@Component({
  selector: 'app-translate-parts-screen',
  imports: [BpText, BpTranslate, BpTranslatePipe],
  templateUrl: './translate-parts.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranslatePartsScreen implements OnInit {
  private readonly filter = inject(FILTERS);
  private readonly translate = inject(BP_TRANSLATE);
  private readonly translatePartialLoader = inject(BP_TRANSLATE_PARTS);
  private readonly root = inject(BpRoot);

  protected readonly translateFilter = injectFilters({ translate: BP_TRANSLATE_FILTER })('translate');
  reader = { name: '<i>Ada</i>' };
  note: unknown;
  title: unknown;

  ngOnInit(): void {
    this.root.events.on('$translateChangeSuccess', () => {
      this.translate('home.title').then(this.show, this.show);
    });
  }

  add(part: string) {
    this.translatePartialLoader.addPart(part);
    this.translate.refresh();
  }

  use(language: string) {
    this.translate.use(language).then(() => {
      this.note = this.filter('translate')('home.title') + ' in ' + this.translate.use();
    });
  }

  private show = (title: unknown) => {
    this.title = title;
  };
}
