import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ViewEncapsulation,
  inject,
  output,
  signal,
} from '@angular/core';
import { uniqueId } from '../widget.js';

export interface Match {
  item: unknown;
  label: unknown;
}

/** The label in pieces, of which every second one is the query. */
function piecesOf(label: unknown, query: string): string[] {
  const text = String(label ?? '');
  return query ? text.split(new RegExp(`(${query.replace(/[^\w\s]/g, '\\$&')})`, 'i')) : [text];
}

/** The list under a typeahead's field. A label is text, whatever it holds. */
@Component({
  selector: 'ul[bpMatchList]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: {
    class: 'dropdown-menu',
    role: 'listbox',
    'uib-typeahead-popup': '',
    '[id]': 'id',
    '[class.ng-hide]': '!matches().length',
    '[attr.aria-hidden]': '!matches().length',
    '[style.top.px]': 'corner()?.top',
    '[style.left.px]': 'corner()?.left',
  },
  template: `
    @for (match of matches(); track $index) {
      <li
        class="uib-typeahead-match"
        role="option"
        [id]="idOf($index)"
        [class.active]="$index === active()"
        (mouseenter)="pointed.emit($index)"
        (click)="picked.emit({ index: $index, event: $event })"
      >
        <a href tabindex="-1" [attr.title]="match.label" (click)="$event.preventDefault()">
          @for (piece of piecesOf(match.label, query()); track $index) {
            @if ($odd) {
              <strong>{{ piece }}</strong>
            } @else {
              <ng-container>{{ piece }}</ng-container>
            }
          }
        </a>
      </li>
    }
  `,
  styles: '[bpMatchList].dropdown-menu:not(.ng-hide) { display: block }',
})
export class MatchList {
  readonly pointed = output<number>();
  readonly picked = output<{ index: number; event: Event }>();

  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly id = uniqueId('typeahead');
  readonly matches = signal<readonly Match[]>([]);
  readonly active = signal(-1);
  readonly query = signal('');
  readonly corner = signal<{ top: number; left: number } | undefined>(undefined);

  protected readonly piecesOf = piecesOf;

  idOf(index: number): string {
    return `${this.id}-option-${index}`;
  }

  /** Goes round at either end. */
  step(by: 1 | -1): void {
    const { length } = this.matches();
    this.active.update((index) => (by > 0 ? (index + 1) % length : (index > 0 ? index : length) - 1));
    this.element.scrollTop = (this.element.children[this.active()] as HTMLElement | undefined)?.offsetTop ?? 0;
  }
}
