import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'resolves-on-controller-screen',
  imports: [BpText],
  templateUrl: './resolves-on-controller.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResolvesOnControllerScreen implements OnInit {
  private readonly scope = injectScope();

  $resolve: any = this.scope.$resolve;
  first: any;

  ngOnInit() {
    this.first = this.$resolve.item.name;
  }
}
