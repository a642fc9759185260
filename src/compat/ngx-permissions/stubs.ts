import { Directive, NgModule } from '@angular/core';
import type { OnInit } from '@angular/core';
import { PermissionsInputs } from './inputs.js';

/** For tests: allows everything. */
@Directive({ selector: '[ngxPermissionsOnly],[ngxPermissionsExcept]' })
export class NgxPermissionsAllowStubDirective extends PermissionsInputs implements OnInit {
  ngOnInit(): void {
    this.render(this.anyThen);
    this.permissionsAuthorized.emit();
  }
}

/** For tests: refuses everything. */
@Directive({ selector: '[ngxPermissionsOnly],[ngxPermissionsExcept]' })
export class NgxPermissionsRestrictStubDirective extends PermissionsInputs implements OnInit {
  ngOnInit(): void {
    this.render(this.ngxPermissionsOnlyElse || this.ngxPermissionsExceptElse || this.ngxPermissionsElse);
    this.permissionsUnauthorized.emit();
  }
}

@NgModule({ imports: [NgxPermissionsAllowStubDirective], exports: [NgxPermissionsAllowStubDirective] })
export class NgxPermissionsAllowStubModule {}

@NgModule({ imports: [NgxPermissionsRestrictStubDirective], exports: [NgxPermissionsRestrictStubDirective] })
export class NgxPermissionsRestrictStubModule {}
