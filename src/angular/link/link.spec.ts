import { Component, Directive, createComponent, signal } from '@angular/core';
import type { ApplicationRef } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import jQuery from 'jquery';
import { BpForm } from '../forms/form.js';
import { BpModel } from '../forms/model.js';
import { changeDetection } from '../hybrid.fixture.js';
import { ROOT_SCOPE } from '../place/root-scope.js';
import { injectAttrs } from './attrs.js';
import { injectElement } from './element.js';
import { injectModel } from './model.js';
import { WrappedNodes } from './wrap-element.js';

describe('a converted link function, with no AngularJS', () => {
  const globals = window as any;
  let kept: object;
  let application: ApplicationRef;
  beforeEach(() => {
    kept = { angular: globals.angular, jQuery: globals.jQuery };
    Object.assign(globals, { angular: undefined, jQuery: undefined });
  });
  afterEach(() => {
    application.destroy();
    Object.assign(globals, kept);
  });

  let pages = 0;
  async function show(template: string, Linked: any, state: object = {}) {
    const imports = [BpForm, BpModel, Directive({ selector: '[linked]' })(Linked)];
    const Page = Component({ template, imports, host: { id: `page${++pages}` } })(class {});
    application = await createApplication({ providers: [changeDetection()] });
    const ref = createComponent<any>(Page, { environmentInjector: application.injector });
    const page = Object.assign(ref.instance, state);
    application.attachView(ref.hostView);
    const settle = async () => {
      application.tick();
      // A screen does this when a watcher is behind.
      application.injector.get(ROOT_SCOPE).$evalAsync();
      await new Promise((resolve) => setTimeout(resolve));
      await application.whenStable();
    };
    await settle();
    return { page, settle, element: ref.location.nativeElement.querySelector('[linked]') };
  }

  it("has jqLite's methods, and its listeners end with it", async () => {
    const heard: string[] = [];
    class Linked {
      element = injectElement();
      ngOnInit() {
        expect(this.element).toBeInstanceOf(WrappedNodes);
        this.element['on']('click $destroy', ({ type }: Event) => heard.push(type));
      }
    }
    const { page, settle, element } = await show('@if (isOn()) {<b linked></b>}', Linked, { isOn: signal(true) });
    element.click();
    page.isOn.set(false);
    await settle();
    element.click();
    expect(heard).toEqual(['click', '$destroy']);
  });

  it("goes through the page's jQuery, and so has its plug-ins", async () => {
    globals.jQuery = jQuery;
    jQuery.fn.shout = function () {
      return this.text(this.find('> .word').text().toUpperCase());
    };
    class Linked {
      element = injectElement();
      ngOnInit() {
        this.element['shout']();
      }
    }
    const { element } = await show('<b linked><i class="word">hi</i></b>', Linked);
    delete jQuery.fn.shout;
    expect(element.textContent).toBe('HI');
  });

  it('reads, sets and observes attributes as $attrs does', async () => {
    let attrs: any;
    const seen: unknown[] = [];
    class Linked {
      element = injectElement();
      attrs = (attrs = injectAttrs());
      ngOnInit() {
        for (const name of ['dataless', 'title', 'unit']) attrs.$observe(name, (value: unknown) => seen.push(value));
        this.element['removeAttr']('title');
      }
    }
    const template = '<input linked title="Hint" data-max-size="3" required [attr.unit]="unit()">';
    const { page, settle, element } = await show(template, Linked, { unit: signal('kg') });
    expect([attrs.maxSize, attrs.$attr.maxSize, attrs.required, attrs.linked]).toEqual([
      '3',
      'data-max-size',
      true,
      '',
    ]);
    expect(['unit' in attrs, Object.hasOwn(attrs, 'title'), 'other' in attrs]).toEqual([true, true, false]);
    page.unit.set('g');
    await settle();
    attrs.$set('unit', 'mg');
    attrs.$set('required', false);
    await settle();
    expect(seen).toEqual(['Hint', 'kg', 'g', 'mg']);
    expect([element.getAttribute('unit'), element.required]).toEqual(['mg', false]);
  });

  it('makes a field of any element, which shows its first value through the formatters of the directive', async () => {
    class Linked {
      element = injectElement();
      model = injectModel() as any;
      ngOnInit() {
        this.model.$formatters.push((value: number) => `#${value}`);
        this.model.$parsers.push(Number);
        this.model.$validators.small = (value: number) => value < 10;
        this.model.$render = () => this.element['text'](this.model.$viewValue);
        this.element['on']('pick', (_: Event, text: string) => this.model.$setViewValue(text));
        picker = this.element;
      }
    }
    let picker: any;
    const template = '<form [(bpForm)]="form"><b linked name="size" [(bpModel)]="size"></b></form>';
    const { page, settle, element } = await show(template, Linked, { size: 1 });
    expect(element.textContent).toBe('#1');
    picker.triggerHandler('pick', '7');
    await settle();
    expect([page.size, page.form.$valid, page.form.$dirty]).toEqual([7, true, true]);
    picker.triggerHandler('pick', '70');
    await settle();
    expect([page.size, page.form.size.$error]).toEqual([undefined, { small: true }]);
  });

  it('says so if the field that it needs is missing', async () => {
    class Linked {
      model = injectModel();
    }
    await expectAsync(show('<b linked></b>', Linked)).toBeRejectedWithError(/field.*Give the element \[\(bpModel\)\]/);
  });
});
