import { ErrorHandler, createComponent, importProvidersFrom, provideZonelessChangeDetection } from '@angular/core';
import { provideLocationMocks } from '@angular/common/testing';
import { createApplication } from '@angular/platform-browser';
import { Router, provideRouter } from '@angular/router';

const running: { destroy(): void }[] = [];
afterEach(() => running.splice(0).forEach((app) => app.destroy()));

/** Lets every chain of promises run out. A message, unlike a timer, is never held back. */
export const flush = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** An Angular app on `library`, which is ours or the original. */
export async function startNgx(library: any, { routes = [], providers = [], config }: any = {}) {
  const errors: unknown[] = [];
  const application = await createApplication({
    providers: [
      provideZonelessChangeDetection(),
      importProvidersFrom(library.NgxPermissionsModule.forRoot(config)),
      provideRouter(routes),
      provideLocationMocks(),
      { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
      providers,
    ],
  });
  running.push(application);
  const { injector } = application;
  const router = injector.get(Router);
  return {
    errors,
    injector,
    permissions: injector.get<any>(library.NgxPermissionsService),
    roles: injector.get<any>(library.NgxRolesService),
    configuration: injector.get<any>(library.NgxPermissionsConfigurationService),
    /** Resolves to the URL where the move and its redirects ended. */
    async visit(url: string) {
      await router.navigateByUrl(url);
      do await flush();
      while (router.currentNavigation());
      return router.url;
    },
    show(component: any, fields: object = {}) {
      const ref = createComponent<any>(component, { environmentInjector: injector });
      Object.assign(ref.instance, fields);
      application.attachView(ref.hostView);
      async function text() {
        ref.changeDetectorRef.detectChanges();
        await flush();
        ref.changeDetectorRef.detectChanges();
        return ref.location.nativeElement.textContent.trim();
      }
      return { instance: ref.instance, text };
    },
  };
}
