import { Directive, TemplateRef, ViewContainerRef, inject, input } from '@angular/core';
import type { OnInit } from '@angular/core';

/** `<ng-template bpContent="pane-title">` is content that the part around it makes when, and as often as, it shows it. */
@Directive({ selector: 'ng-template[bpContent]' })
export class BpContent {
  /** The slot. The default one has no name. */
  readonly bpContent = input('');
  /** @internal */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}

/** `<ng-template [bpTransclude]="content()" bpSelect="pane-title">` shows that content, or else its own. Both are read once. */
@Directive({ selector: 'ng-template[bpTransclude]' })
export class BpTransclude implements OnInit {
  readonly bpTransclude = input.required<readonly BpContent[]>();
  readonly bpSelect = input('');

  private readonly fallback = inject<TemplateRef<unknown>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);

  ngOnInit(): void {
    const given = this.bpTransclude().find((content) => content.bpContent() === this.bpSelect());
    this.container.createEmbeddedView(given?.template ?? this.fallback);
  }
}
