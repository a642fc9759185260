import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { AfterViewInit, OnInit } from '@angular/core';
import { BpPart, injectAttrs, injectElement } from 'borderpost/angular';

@Component({
  selector: 'size-note',
  templateUrl: './size-note.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class SizeNotePart implements OnInit, AfterViewInit {
  private readonly element = injectElement();
  private readonly attrs = injectAttrs();

  note?: string;

  ngOnInit(): void {
    this.note = this.attrs.label + ' ' + this.element.find('b').length;
  }

  ngAfterViewInit() {
    this.element.addClass('measured');
  }
}
