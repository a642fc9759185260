import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpView } from 'borderpost/angular';

@Component({
  selector: 'app-shared-declaration-screen',
  imports: [BpView],
  templateUrl: './shared-declaration.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SharedDeclarationScreen {}
