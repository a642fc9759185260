import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, shareNames } from 'borderpost/angular';
import { INJECTOR, LOAN_PANEL } from '../legacy-services';

const Renewal = function (this: any, loanDays: any) {
  this.days = loanDays + 5;
};

@Component({
  selector: 'app-controller-implicit-injection-screen',
  templateUrl: './controller-implicit-injection.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerImplicitInjectionScreen implements OnInit {
  private readonly injector = inject(INJECTOR);
  private readonly loanPanel = inject(LOAN_PANEL);

  found: unknown[] = [];
  private Reminder: any;
  private Fine: any;

  constructor() {
    shareNames(this, { share: ['open'] });
  }

  ngOnInit(): void {
    const that = this;
    this.Reminder = Reminder;
    function Reminder(loanDays: any) {
      that.found.push(loanDays + 2);
    }
    class Fine {
      constructor(loanDays: any) {
        (this as any).days = loanDays + 3;
      }
    }
    this.Fine = Fine;
  }

  private run(task: unknown) {
    return this.injector.invoke(task);
  }

  private nextDay = (_loanDays_: any) => {
    return _loanDays_ + 1;
  };

  private make(recipe: unknown[]) {
    this.injector.instantiate(recipe);
  }

  open() {
    const that = this;

    this.injector.invoke([
      'loanDays',
      (loanDays: unknown) => {
        this.found.push(loanDays);
      },
    ]);
    this.found.push(this.run(Object.assign(this.nextDay, { $inject: ['loanDays'] })));
    this.make(Object.assign(this.Reminder, { $inject: ['loanDays'] }));
    this.found.push(this.loanPanel.show(Object.assign(this.Fine, { $inject: ['loanDays'] })));
    const resolve = {
      extra: Object.assign(
        function (loanDays: any) {
          return loanDays + 4;
        },
        { $inject: ['loanDays'] },
      ),
    };
    this.found.push(
      this.loanPanel.show(
        Object.assign(
          function (this: any, extra: unknown) {
            this.days = extra;
          },
          { $inject: ['extra'] },
        ),
        resolve,
      ),
    );
    this.found.push(this.loanPanel.show(Object.assign(Renewal, { $inject: ['loanDays'] })));
    this.make([
      'loanDays',
      function (days: any) {
        that.found.push(days + 6);
      },
    ]);
    const rules = {
      controller: Object.assign(
        function (days: number) {
          return days / 2;
        },
        { $inject: ['days'] },
      ),
    };
    this.found.push(rules.controller(14));
  }
}
