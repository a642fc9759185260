import { Directive, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAfterStart, injectChanges, injectElement } from 'borderpost/angular';
import { LOG } from '../legacy-services';

const MARK = '*';

function decorate(text: any) {
  return MARK + text;
}

@Directive({ selector: '[named-link], .named-link' })
export class NamedLinkPart implements OnInit {
  private readonly element = injectElement();
  private readonly journal = inject(LOG);
  private readonly changes = injectChanges();
  private readonly afterStart = injectAfterStart();

  private clicks = 0;

  ngOnInit(): void {
    this.afterStart();
    this.element.on('click', () => {
      this.changes.apply(this.count);
    });
    this.note('named');
  }

  private note(text: any) {
    this.journal.add(decorate(text));
  }

  private count = () => {
    this.note('click ' + ++this.clicks);
  };
}
