import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, injectInherited } from 'borderpost/angular';
import { RoutedJarTabsPart } from './routed-jar-tabs.part';

@Component({
  selector: 'tabs-screen',
  imports: [RoutedJarTabsPart],
  templateUrl: './tabs.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TabsScreen {
  protected readonly inherited = injectInherited();
}
