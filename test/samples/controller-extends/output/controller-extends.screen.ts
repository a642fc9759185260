import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import {
  BP_HTTP,
  BP_LOG,
  BpHold,
  BpLegacyEvents,
  BpText,
  BpTry,
  BpView,
  injectInherited,
  injectScope,
} from 'borderpost/angular';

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
  selector: 'app-controller-extends-screen',
  imports: [BpHold, BpText, BpTry, BpView],
  templateUrl: './controller-extends.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerExtendsScreen extends (PagedListController as any) implements OnInit {
  readonly $log = inject(BP_LOG);
  protected readonly inherited = injectInherited(this, { as: 'vm' });

  page: number = Reflect.get(this, 'page');
  $onInit: (...values: unknown[]) => unknown = Reflect.get(this, '$onInit');
  get following(): any {
    return super.following;
  }
  set following(value: any) {
    super.following = value;
  }
  names: { length?: unknown } | undefined = Reflect.get(this, 'names');

  constructor() {
    super(injectScope(), inject(BP_HTTP), injectScope()['$resolve'].firstPage);
    this.inherited.unit = 'jars';
  }

  ngOnInit(): void {
    this.$onInit?.();
  }

  label(): any {
    return `Jars, ${super.label()}`;
  }

  next() {
    this.$log.debug(++this.page);
  }
}
