import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpPart, injectModel } from 'borderpost/angular';

@Component({
  selector: 'star-rating',
  templateUrl: './star-rating.part.html',
  hostDirectives: [BpPart],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class StarRatingPart implements OnInit {
  private readonly ngModel = injectModel();

  stars: any;

  ngOnInit(): void {
    this.ngModel.$render = () => {
      this.stars = this.ngModel.$viewValue;
    };
  }

  rate(stars: any) {
    this.stars = stars;
    this.ngModel.$setViewValue(stars);
  }
}
