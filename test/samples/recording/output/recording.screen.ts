import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'recording-screen',
  imports: [BpText],
  templateUrl: './recording.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordingScreen implements OnInit {
  readonly loan = input.required<any>();

  title: any;

  ngOnInit(): void {
    this.title = this.loan().data.book.title;
  }
}
