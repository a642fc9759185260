import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, injectBindings } from 'borderpost/angular';

interface Strip {
  add: (...values: unknown[]) => unknown;
  selected?: unknown;
}

@Component({
  selector: 'tab-page',
  templateUrl: './tab-page.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TabPagePart implements OnInit {
  @Input() heading: unknown;

  private readonly bindings = injectBindings(this, {}, { strip: '^tabStrip', form: '?^^form' });

  strip?: Strip;
  form: unknown;

  ngOnInit(): void {
    this.bindings.start();
    this.$onInit();
  }

  $onInit() {
    this.strip!.add(this);
  }
}
