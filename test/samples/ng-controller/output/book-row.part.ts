import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, BpText } from 'borderpost/angular';

@Component({
  selector: '[book-row-controller]',
  imports: [BpText],
  templateUrl: './book-row.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class BookRowPart implements OnInit {
  readonly book = input<any>();
  readonly take = input<any>();

  label: unknown;

  ngOnInit(): void {
    this.label = this.book().toUpperCase();
  }
}
