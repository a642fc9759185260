import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpModel, BpText, injectChanges, shareNames } from 'borderpost/angular';

@Component({
  selector: 'app-controller-watches-screen',
  imports: [BpModel, BpText],
  templateUrl: './controller-watches.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerWatchesScreen implements OnInit {
  private readonly changes = injectChanges();

  form: { word?: unknown } | undefined = { word: 'a' };
  seen: string[] | undefined = [];
  list: any[] = [];
  size?: number;
  twice?: number;
  first: unknown;

  constructor() {
    shareNames(this, { as: 'vm', share: ['list'] });
  }

  ngOnInit(): void {
    this.changes.watch(
      () => this.form?.word,
      (now, before) => {
        this.seen!.push(before + '>' + now);
      },
    );
    this.changes.watchCollection(
      () => this.list,
      (list) => {
        this.size = list!.length;
      },
    );
    this.changes.watch(
      () => this.list?.length * 2,
      (twice) => {
        this.twice = twice;
      },
    );
    this.changes.watch(
      (scope) => {
        return scope.list[0];
      },
      (first) => {
        this.first = first;
      },
    );
  }

  add = () => {
    this.list.push('x');
  };
}
