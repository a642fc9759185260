import type { IHttpResponse, IPromise, ITimeoutService } from 'angular';

const SHOWN_MS = 6000;

/** One short message at a time, shown at the foot of the window. */
export class Notices {
  static $inject = ['$timeout'];

  text = '';
  private timer?: IPromise<void>;

  constructor(private readonly $timeout: ITimeoutService) {}

  show(text: string): void {
    this.text = text;
    this.$timeout.cancel(this.timer);
    this.timer = this.$timeout(() => {
      this.text = '';
    }, SHOWN_MS);
  }

  showFailure(response?: IHttpResponse<{ message?: string } | null>): void {
    this.show(response?.data?.message ?? 'We could not reach the shop. Please try again.');
  }
}
