import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems } from 'borderpost/angular';
import { PagerPart } from './pager.part';
import { SubjectTreePart } from './subject-tree.part';

@Component({
  selector: 'app-ng-include-shared-screen',
  imports: [BpItems, PagerPart, SubjectTreePart],
  templateUrl: './ng-include-shared.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIncludeSharedScreen {
  page = 1;
  subjects = [{ name: 'Arts', below: [{ name: 'Music', below: [{ name: 'Jazz' }] }] }, { name: 'Law' }];

  turn = (by: any) => {
    this.page += by;
  };
}
