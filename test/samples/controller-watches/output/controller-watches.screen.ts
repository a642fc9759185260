import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpModel, BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'controller-watches-screen',
  imports: [BpModel, BpText],
  templateUrl: './controller-watches.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerWatchesScreen implements OnInit {
  private readonly scope = injectScope(this, { as: 'vm', share: ['list'] });

  form: any = { word: 'a' };
  seen: any = [];
  list: any[] = [];
  size: any;
  twice: any;
  first: any;

  ngOnInit(): void {
    this.scope.$watch(
      () => this.form?.word,
      (now: any, before: any) => {
        this.seen.push(before + '>' + now);
      },
    );
    this.scope.$watchCollection(
      () => this.list,
      (list: any) => {
        this.size = list.length;
      },
    );
    this.scope.$watch('list.length * 2', (twice: any) => {
      this.twice = twice;
    });
    this.scope.$watch(
      (scope: any) => {
        return scope.list[0];
      },
      (first: any) => {
        this.first = first;
      },
    );
  }

  add = () => {
    this.list.push('x');
  };
}
