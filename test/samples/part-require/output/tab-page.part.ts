import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, injectBindings } from 'borderpost/angular';

@Component({
  selector: 'tab-page',
  templateUrl: './tab-page.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class TabPagePart implements OnInit {
  @Input() heading: any;

  private readonly bindings = injectBindings(this, {}, { strip: '^tabStrip', form: '?^^form' });

  strip: any;
  form: any;

  ngOnInit(): void {
    this.bindings.start();
    this.$onInit();
  }

  $onInit() {
    this.strip.add(this);
  }
}
