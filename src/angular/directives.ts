import {
  Directive,
  ElementRef,
  TemplateRef,
  ViewContainerRef,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { misuse } from '../common/misuse.js';
import type { Params, Rule } from '../permits/rule.js';
import type { Subject } from '../router/permits-service.js';
import { CORE } from './legacy.js';
import { BpSession } from './session.js';
import { BpSref } from './sref.js';
import { VerdictDirective } from './verdict-directive.js';

type OptionalRule = Rule | null | undefined;

const ruleSubject = (rule: OptionalRule, params: Params | undefined): Subject | undefined =>
  rule == null ? undefined : { rule, params };

/** `*bpIf="rule; else other; params: { id }"`. Neither template shows before the verdict. */
@Directive({ selector: '[bpIf]' })
export class BpIf extends VerdictDirective {
  readonly bpIf = input.required<OptionalRule>();
  readonly bpIfElse = input<TemplateRef<unknown>>();
  readonly bpIfParams = input<Params>();

  constructor() {
    super();
    const own = inject<TemplateRef<unknown>>(TemplateRef);
    const container = inject(ViewContainerRef);
    const shown = computed(() => (this.verdict() ? own : this.verdict() === false ? this.bpIfElse() : undefined));
    effect(() => {
      const template = shown();
      untracked(() => {
        container.clear();
        if (template) container.createEmbeddedView(template);
      });
    });
  }

  protected subject(): Subject | undefined {
    return ruleSubject(this.bpIf(), this.bpIfParams() ?? this.bpParams());
  }
}

@Directive()
export abstract class StrategyDirective extends VerdictDirective {
  protected abstract strategyName(): string | undefined;

  constructor() {
    super();
    const core = inject(CORE);
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const allowed = computed(() => !!this.verdict());
    // The strategy is read once, since a new one could not undo what the old one did.
    let strategy: ReturnType<typeof core.strategy> | undefined;
    effect(() => {
      const now = allowed();
      untracked(() => {
        try {
          (strategy ??= core.strategy(this.strategyName()))(element, now);
        } catch (error) {
          // A mistake must not leave the element open to all.
          core.strategy('hide')(element, false);
          throw error;
        }
      });
    });
  }
}

@Directive({ selector: '[bpShow]' })
export class BpShow extends StrategyDirective {
  readonly bpShow = input.required<OptionalRule>();
  protected strategyName = (): string => 'hide';
  protected subject = (): Subject | undefined => ruleSubject(this.bpShow(), this.bpParams());
}

@Directive({ selector: '[bpEnable]' })
export class BpEnable extends StrategyDirective {
  readonly bpEnable = input.required<OptionalRule>();
  protected strategyName = (): string => 'disable';
  protected subject = (): Subject | undefined => ruleSubject(this.bpEnable(), this.bpParams());
}

/** Shows a rule's verdict with `bpStrategy`, or with the app's default strategy. */
@Directive({ selector: '[bpPermit]' })
export class BpPermit extends StrategyDirective {
  readonly bpPermit = input.required<OptionalRule>();
  readonly bpStrategy = input<string>();
  protected strategyName = (): string | undefined => this.bpStrategy();
  protected subject = (): Subject | undefined => ruleSubject(this.bpPermit(), this.bpParams());
}

/** Follows the rules of the state that it names, or that the `bpSref` beside it links to. */
@Directive({ selector: '[bpLink]' })
export class BpLink extends StrategyDirective {
  readonly bpLink = input('');
  readonly bpStrategy = input<string>();
  private readonly sref = inject(BpSref, { self: true, optional: true });

  protected strategyName = (): string | undefined => this.bpStrategy();

  protected subject(): Subject {
    const state = this.bpLink() || this.sref?.bpSref();
    if (!state) throw misuse('use bpLink', 'it names no state', "Put it beside a bpSref, or give it a state's name");
    return { state, params: this.bpParams(), relative: this.sref?.relative };
  }
}

@Directive({ selector: '[bpSignOut]', host: { '(click)': 'signOut($event)' } })
export class BpSignOut {
  private readonly session = inject(BpSession);

  protected signOut(event: Event): void {
    event.preventDefault();
    void this.session.signOut();
  }
}
