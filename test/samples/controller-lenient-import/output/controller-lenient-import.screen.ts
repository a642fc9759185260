import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

declare const require: any;

const { Page } = require('../../app/controller-lenient-import/page');

interface PageScope extends ng.IScope {
  size: number;
}

@Component({
  selector: 'app-controller-lenient-import-screen',
  imports: [BpText],
  templateUrl: './controller-lenient-import.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerLenientImportScreen {
  size: unknown = new Page(2).size;
}
