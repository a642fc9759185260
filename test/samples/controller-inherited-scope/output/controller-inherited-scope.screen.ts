import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-controller-inherited-scope-screen',
  imports: [BpText],
  templateUrl: './controller-inherited-scope.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerInheritedScopeScreen implements OnInit {
  protected readonly inherited = injectInherited();

  title?: string;

  ngOnInit(): void {
    this.title = this.inherited.site.name + ' ' + this.inherited.$parent.count;
  }

  more() {
    this.inherited.count = this.inherited.count + 1;
  }
}
