import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-controller-loose-types-screen',
  imports: [BpText],
  templateUrl: './controller-loose-types.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerLooseTypesScreen implements OnInit {
  private readonly inherited = injectInherited();

  all?: string;

  ngOnInit(): void {
    const request: { ids: boolean[] } = { ids: [] };
    request.ids.push(this.inherited.$id > 0);
    const other: { names: unknown[] } = { names: [] };
    other.names.push(this.inherited.missing);
    this.all = [this.join(1), this.join(1, 2), request.ids].join(' ');
  }

  private join(a: number, b?: number, c?: unknown) {
    const fields: { a?: unknown; b?: unknown } = {};
    fields.a = a;
    if (fields !== ({} as any)) fields.b = b;
    return [fields.a, fields.b, c].join();
  }
}
