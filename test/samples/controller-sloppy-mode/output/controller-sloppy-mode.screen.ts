import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_Q, BpHold, BpLegacyEvents, BpText, BpTry, injectInherited } from 'borderpost/angular';
import { SHELF_LIMITS } from '../legacy-services';

@Component({
  selector: 'app-controller-sloppy-mode-screen',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './controller-sloppy-mode.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerSloppyModeScreen implements OnInit {
  private readonly q = inject(BP_Q);
  private readonly shelfLimits = inject(SHELF_LIMITS);
  private readonly inherited = injectInherited();

  greeting = 'hello';
  private Shelf: any;
  private measure?: (...values: unknown[]) => unknown;
  private reader: any;
  notes: any;

  ngOnInit(): void {
    class Shelf {
      static first = new Shelf(4);
      constructor(width: unknown) {
        (this as any).width = width;
      }
    }
    this.Shelf = Shelf;
    if (this.inherited.$id) {
      function measure() {
        return 5;
      }
      this.measure = measure;
      this.reader = {
        get fullName() {
          return 'Ada';
        },
      };
    }
    this.notes = ['x\0y'.length, this.Shelf.first.width];
  }

  size(static_: number, private_?: any) {
    const public_ = { static: static_ };
    return 7 + public_.static + (private_ || 0);
  }

  run(isShort: boolean) {
    const that = this;

    if (isShort) {
      var describe = function () {
        return 'short';
      };

      describe();
    } else {
      var describe = function () {
        return 'long';
      };
    }
    let shelf = new this.Shelf(this.measure!());

    const factorial = function callee(n: number): any {
      return n ? n * callee(n - 1) : 1;
    };
    Reflect.set(this.shelfLimits, 'label', 'changed');
    Reflect.set(this.reader, 'fullName', 'Grace');
    this.notes.push(describe(), shelf.width, false, factorial(3), this.shelfLimits.label, this.reader.fullName);
    this.notes.push(
      ((_item0, item) => {
        return item;
      })('a', 'b'),
    );
    this.q.when('later').then(function (this: any, word) {
      const seen = word;
      (this ?? window).lastShelfWord = seen;
      that.notes.push((this ?? window).lastShelfWord);
    });
  }
}
