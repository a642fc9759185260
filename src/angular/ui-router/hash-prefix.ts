import { HashLocationStrategy, LocationStrategy, PlatformLocation } from '@angular/common';
import { inject } from '@angular/core';
import type { Provider } from '@angular/core';

/** Keeps addresses such as `#!/orders`, which users have bookmarked. One without the prefix is understood too. */
export function providePrefixedHash(prefix: string): Provider {
  class PrefixedHash extends HashLocationStrategy {
    override path(includeHash?: boolean): string {
      const path = super.path(includeHash);
      return path.startsWith(prefix) ? path.slice(prefix.length) : path;
    }

    override prepareExternalUrl(internal: string): string {
      return internal && `#${prefix}${internal}`;
    }
  }
  return { provide: LocationStrategy, useFactory: () => new PrefixedHash(inject(PlatformLocation)) };
}
