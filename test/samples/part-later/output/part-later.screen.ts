import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpIsland, BpItems, BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';
import { islands } from './part-later.islands';
import { LaterCardPart } from './later-card.part';
import { LaterStarsPart } from './later-stars.part';

interface Book { title: string; stars: number }

@Component({
  selector: 'part-later-screen',
  imports: [BpIsland, BpItems, BpText, LaterCardPart, LaterStarsPart],
  templateUrl: './part-later.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [BpLegacyEvents],
})
export class PartLaterScreen {
  protected readonly islands = islands;
  protected readonly heading = "Reviews"; // Added by hand.
  week = 'This week';
  ratings = 0;
  books: Book[] = [
    { title: 'Emma', stars: 1 },
    { title: 'Kim', stars: 3 },
  ];

  constructor() {
    injectScope(this, { as: 'vm', share: ['week'] });
  }

  count(by: number) {
    this.ratings += by;
  }
}
