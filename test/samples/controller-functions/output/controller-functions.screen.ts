import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-controller-functions-screen',
  imports: [BpText],
  templateUrl: './controller-functions.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerFunctionsScreen implements OnInit {
  private total = 0;
  offset = 1;
  private Point: any;
  private count?: (...values: unknown[]) => unknown;
  extra?: number;
  out?: string;

  ngOnInit(): void {
    const that = this;
    this.Point = Point;
    this.count = count;
    function Point(this: any, x: any) {
      this.x = x + that.offset;
    }
    function count() {
      return arguments.length + that.offset;
    }
  }

  run = (..._unused: unknown[]) => {
    const that = this;

    const inner = () => {
      return this.offset + 4;
    };

    const closures: ((...values: unknown[]) => unknown)[] = [];
    for (var i = 0; i < 2; i++)
      closures.push(() => {
        return i;
      });
    const tool = {
      name: 'tool',
      tell: function () {
        return this.name + that.offset;
      },
    };
    [1, 2].forEach(this.add);
    [3].forEach((n) => {
      this.extra = n;
    });
    this.out = [
      closures[0]!(),
      tool.tell(),
      this.total,
      new this.Point(1).x,
      this.count!(1, 2, 3),
      inner(),
      this.extra,
    ].join();
  };

  private add = (n: any) => {
    this.total += n;
  };
}
