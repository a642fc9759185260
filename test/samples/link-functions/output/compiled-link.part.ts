import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAttrs, injectElement } from 'borderpost/angular';

@Directive({ selector: 'compiled-link, [compiled-link]' })
export class CompiledLinkPart implements OnInit {
  private readonly element = injectElement();
  private readonly attributes = injectAttrs();

  private word: any;

  ngOnInit(): void {
    this.word = this.attributes.compiledLink.toUpperCase();
    this.link();
  }

  private link(): void {
    this.element.text(this.word);
  }
}
