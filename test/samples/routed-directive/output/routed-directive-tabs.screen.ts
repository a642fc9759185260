import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, injectInherited } from 'borderpost/angular';
import { RoutedJarTabsPart } from './routed-jar-tabs.part';

@Component({
  selector: 'app-routed-directive-tabs-screen',
  imports: [RoutedJarTabsPart],
  templateUrl: './routed-directive-tabs.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutedDirectiveTabsScreen {
  protected readonly inherited = injectInherited();
}
