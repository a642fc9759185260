import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpFilter, BpIsland, BpLegacyEvents, BpRoot, BpText, BpTranslate, injectScope } from 'borderpost/angular';
import { BP_TRANSLATE, BP_TRANSLATE_PARTS } from 'borderpost/angular/translate';
import { FILTER } from '../legacy-services';
import { islands } from './translate-parts.islands';

@Component({
  selector: 'app-translate-parts-screen',
  imports: [BpFilter, BpIsland, BpText, BpTranslate],
  templateUrl: './translate-parts.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranslatePartsScreen implements OnInit {
  private readonly filter = inject(FILTER);
  private readonly translate = inject(BP_TRANSLATE);
  private readonly translatePartialLoader = inject(BP_TRANSLATE_PARTS);
  private readonly root = inject(BpRoot);

  protected readonly islands = islands;
  reader = { name: '<i>Ada</i>' };
  note?: string;
  title: unknown;

  constructor() {
    injectScope(this, { as: 'vm' });
  }

  ngOnInit(): void {
    this.root.events.on('$translateChangeSuccess', () => {
      this.translate('home.title').then(this.show, this.show);
    });
  }

  add = (part: string) => {
    this.translatePartialLoader.addPart(part);
    this.translate.refresh();
  };

  use = (language: string) => {
    this.translate.use(language).then(() => {
      this.note = this.filter('translate')('home.title') + ' in ' + this.translate.use();
    });
  };

  private show = (title: unknown) => {
    this.title = title;
  };
}
