import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_HTTP, BpItems, BpLegacyEvents, BpText, injectChanges } from 'borderpost/angular';

interface Row {
  name: string;
}

enum Mode {
  List,
  Grid,
}

@Component({
  selector: 'app-controller-typescript-screen',
  imports: [BpItems, BpText],
  templateUrl: './controller-typescript.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerTypescriptScreen implements OnInit {
  static limit = 2;

  readonly title = input.required<string>();

  private readonly $http = inject(BP_HTTP);
  private readonly changes = injectChanges();

  rows: Row[] = [];
  mode = Mode.Grid;
  heading!: string;

  ngOnInit(): void {
    this.heading = this.title().toUpperCase();
    this.changes.watch(
      () => this.rows.length,
      (size: number) => (this.heading += size),
    );
  }

  load = (): void => {
    this.$http
      .get<string[]>('/api/names')
      .then(({ data }) => (this.rows = data.slice(0, ControllerTypescriptScreen.limit).map((name) => ({ name }))));
  };
}
