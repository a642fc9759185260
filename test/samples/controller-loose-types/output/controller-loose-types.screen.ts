import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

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
  private readonly inherited = injectInherited();

  all: any;

  ngOnInit(): void {
    const request: any = { ids: [] };
    request.ids.push(this.inherited.$id > 0);
    const other: any = { names: [] };
    other.names.push(this.inherited.missing);
    this.all = [this.join(1), this.join(1, 2), request.ids].join(' ');
  }

  private join(a: any, b?: any, c?: any) {
    const fields: any = {};
    fields.a = a;
    if (fields !== ({} as any)) fields.b = b;
    return [fields.a, fields.b, c].join();
  }
}
