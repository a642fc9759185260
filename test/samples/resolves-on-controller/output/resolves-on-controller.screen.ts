import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'resolves-on-controller-screen',
  imports: [BpText],
  templateUrl: './resolves-on-controller.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResolvesOnControllerScreen implements OnInit {
  private readonly inherited = injectInherited();

  $resolve: any = this.inherited.$resolve;
  first: any;

  ngOnInit() {
    this.first = this.$resolve.item.name;
  }
}
