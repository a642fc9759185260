import { Directive, ElementRef, NgZone, inject } from '@angular/core';
import type { AnimationCallbackEvent, OnInit } from '@angular/core';
import { LinkPhase } from '../template/link-phase.js';

const longestOf = (seconds: string): number =>
  1000 * Math.max(...seconds.split(',').map((one) => parseFloat(one) || 0));

/** In milliseconds, for the classes that the element has now. */
function durationOf(element: Element): number {
  const style = getComputedStyle(element);
  const rounds = parseFloat(style.animationIterationCount) || 1;
  const length = Math.max(longestOf(style.transitionDuration), rounds * longestOf(style.animationDuration));
  return length && length + Math.max(longestOf(style.transitionDelay), longestOf(style.animationDelay));
}

/** Gives its element ngAnimate's classes as it comes and goes: `ng-enter`, then `ng-enter-active` too, and the same for `ng-leave`. */
@Directive({ selector: '[bpAnimate]', host: { '(animate.leave)': 'leave($event)' } })
export class BpAnimate implements OnInit {
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  /** ngAnimate leaves alone what comes with its view. */
  private readonly comesWithScreen = inject(LinkPhase).isMounting;
  private stop: (() => void) | undefined;

  ngOnInit(): void {
    if (!this.comesWithScreen) this.play('ng-enter');
  }

  protected leave(event: AnimationCallbackEvent): void {
    this.play('ng-leave', () => event.animationComplete());
  }

  private play(name: string, done?: () => void): void {
    const { element } = this;
    this.stop?.();
    if (element.parentElement?.closest('.ng-animate')) return done?.();
    let [frame, timer] = [0, 0];
    const stop = (this.stop = (): void => {
      this.stop = undefined;
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      // Angular may remove the element a moment later, and it must not show again meanwhile.
      if (done) done();
      else element.classList.remove('ng-animate', name, `${name}-active`);
    });
    element.classList.add('ng-animate', name);
    if (!durationOf(element)) return stop();
    this.zone.runOutsideAngular(() => {
      frame = requestAnimationFrame(() => {
        element.classList.add(`${name}-active`);
        timer = window.setTimeout(stop, durationOf(element));
      });
    });
  }
}
