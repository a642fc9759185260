import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'controller-loose-types-screen',
  imports: [BpText],
  templateUrl: './controller-loose-types.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerLooseTypesScreen implements OnInit {
  private readonly scope = injectScope();

  all: any;

  ngOnInit(): void {
    const request: any = { ids: [] };
    request.ids.push(this.scope.$id > 0);
    const other: any = { names: [] };
    other.names.push(this.scope.missing);
    this.all = [this.join(1), this.join(1, 2), request.ids].join(' ');
  }

  private join(a: any, b?: any, c?: any) {
    const fields: any = {};
    fields.a = a;
    if (fields !== ({} as any)) fields.b = b;
    return [fields.a, fields.b, c].join();
  }
}
