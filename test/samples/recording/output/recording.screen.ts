import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';

@Component({
  selector: 'recording-screen',
  templateUrl: './recording.screen.html',
  host: { '[style.display]': '"contents"' },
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
