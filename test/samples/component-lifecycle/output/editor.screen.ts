import { ChangeDetectionStrategy, Component, Input, inject } from '@angular/core';
import type { OnChanges, OnDestroy, OnInit } from '@angular/core';
import { BP_STATE, BpHold, BpLegacyEvents, BpModel, BpText, BpTry, copy, equals } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Component({
  selector: 'editor',
  imports: [BpHold, BpModel, BpText, BpTry],
  templateUrl: './editor.screen.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorScreen implements OnChanges, OnInit, OnDestroy {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  @Input({ alias: 'item' }) saved: unknown;
  @Input({ transform: (value: unknown) => String(value ?? '') }) label: any;

  readonly log = inject(LOG);
  readonly $state = inject(BP_STATE);

  order?: string[];
  draft: any;
  site?: { name?: unknown };

  constructor() {
    this.order = ['made ' + this.saved];
  }

  ngOnChanges(changes: any) {
    this.order!.push('changes ' + changes.saved.isFirstChange());
  }

  ngOnInit() {
    this.order!.push('init');
    this.draft = copy(this.saved);
  }

  ngOnDestroy() {
    this.log.add('gone');
  }

  get isDirty() {
    return !equals(this.draft, this.saved);
  }

  uiCanExit() {
    return !this.isDirty;
  }

  save() {
    const { draft } = this;
    this.saved = copy(draft);
  }

  again() {
    this.$state.reload().catch(() => (this.order = ['stayed']));
  }
}
