import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-resolves-on-controller-screen',
  imports: [BpText],
  templateUrl: './resolves-on-controller.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResolvesOnControllerScreen implements OnInit {
  private readonly inherited = injectInherited();

  $resolve: { item?: { name?: unknown } } | undefined = this.inherited.$resolve;
  first: unknown;

  ngOnInit() {
    this.first = this.$resolve!.item!.name;
  }
}
