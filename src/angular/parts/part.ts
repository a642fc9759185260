import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents } from '../events/legacy-events.js';
import { injectRepaint } from '../template/repaint.js';

/**
 * Among the `hostDirectives` of a part that runs code as it starts, in place of `BpLegacyEvents`. That code may change
 * what the page has painted already, so the page is brought up to date once more.
 */
@Directive()
export class BpPart extends BpLegacyEvents implements OnInit {
  private readonly repaint = injectRepaint();

  ngOnInit(): void {
    this.repaint();
  }
}
