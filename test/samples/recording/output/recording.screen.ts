import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-recording-screen',
  imports: [BpText],
  templateUrl: './recording.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordingScreen implements OnInit {
  readonly loan = input.required<{ data: { book: { title?: unknown } } }>();

  title: unknown;

  ngOnInit(): void {
    this.title = this.loan().data.book.title;
  }
}
