import { InjectionToken, inject } from '@angular/core';
import { injectLegacy } from '../../angular/legacy.js';
import { injectLibraryModal, injectLibraryName } from './library-modal.js';
import { injectOwnModal } from './own-modal.js';
import { ModalStack } from './stack.js';
import type { BpModal, BpModalStack } from './types.js';

/** `$uibModal`, which also opens Angular components. */
export const BP_MODAL = /* @__PURE__ */ new InjectionToken<BpModal>('$uibModal', {
  factory() {
    const library = injectLibraryName();
    return library ? injectLibraryModal(library) : injectOwnModal();
  },
});

/** `$uibModalStack`. It holds the dialogs of both frameworks. */
export const BP_MODAL_STACK = /* @__PURE__ */ new InjectionToken<BpModalStack>('$uibModalStack', {
  factory() {
    const library = injectLibraryName();
    return library ? injectLegacy<BpModalStack>(`${library}Stack`) : inject(ModalStack);
  },
});
