import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, BpText } from 'borderpost/angular';

@Component({
  selector: 'routed-jar-card',
  imports: [BpText],
  templateUrl: './routed-jar-card.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class RoutedJarCardPart implements OnInit {
  readonly jar = input<any>();
  readonly shelf = input<unknown>();

  label: unknown;

  ngOnInit(): void {
    this.label = this.jar().toUpperCase();
  }
}
