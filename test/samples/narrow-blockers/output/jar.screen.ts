import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-jar-screen',
  templateUrl: './jar.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class JarScreen implements OnInit {
  private readonly inherited = injectInherited();

  ngOnInit(): void {
    this.inherited.$parent.picked = 'jar';
  }
}
