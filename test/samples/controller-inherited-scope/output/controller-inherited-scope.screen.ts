import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'controller-inherited-scope-screen',
  imports: [BpText],
  templateUrl: './controller-inherited-scope.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerInheritedScopeScreen implements OnInit {
  protected readonly scope = injectScope();

  title: any;

  ngOnInit(): void {
    this.title = this.scope.site.name + ' ' + this.scope.$parent.count;
  }

  more() {
    this.scope.count = this.scope.count + 1;
  }
}
