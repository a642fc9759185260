import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_HTTP, BpHold, BpText, BpTry, injectInherited, injectScope } from 'borderpost/angular';

class PagedListController {
  constructor($scope: any, $http: any, page = 1) {
    (this as any).http = $http;
    (this as any).page = page;
    $scope.unit = 'rows';
  }

  $onInit() {
    (this as any).http.get('/api/names').then(({ data }: { data?: unknown }) => ((this as any).names = data));
  }

  get following() {
    return (this as any).page + 1;
  }

  label() {
    return `page ${(this as any).page}`;
  }
}

@Component({
  selector: 'extends-plain',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './extends-plain.screen.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExtendsPlainScreen extends (PagedListController as any) implements OnInit {
  protected readonly inherited = injectInherited(this, { as: '$ctrl', isolate: true });

  $onInit: (...values: unknown[]) => unknown = Reflect.get(this, '$onInit');
  label: ((...values: unknown[]) => unknown) | undefined = Reflect.get(this, 'label');
  names: unknown[] | undefined = Reflect.get(this, 'names');

  constructor() {
    super(injectScope(undefined, { isolate: true }), inject(BP_HTTP));
  }

  ngOnInit(): void {
    this.$onInit?.();
  }
}
