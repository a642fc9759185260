import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { CONTROLLER } from '../legacy-services';

@Component({
  selector: 'app-controller-injected-inside-screen',
  imports: [BpText],
  templateUrl: './controller-injected-inside.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerInjectedInsideScreen implements OnInit {
  private readonly $controller = inject(CONTROLLER);

  size: unknown;

  ngOnInit(): void {
    const dialog = {
      controller: Object.assign(
        function (this: any, PAGE_SIZE: unknown) {
          Reflect.set(this, 'size', PAGE_SIZE);
        },
        { $inject: ['PAGE_SIZE'] },
      ),
    };
    this.size = this.$controller(dialog.controller).size;
  }
}
