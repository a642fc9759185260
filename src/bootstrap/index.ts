// UI Bootstrap's widgets for Angular, with the same markup, so that style sheets for Bootstrap 3 go on working.
export { BP_MODAL_INSTANCE } from './modal/content.js';
export { provideDialogScreens } from './modal/dialog-screens.js';
export type { DialogScreens } from './modal/dialog-screens.js';
export { BP_MODAL, BP_MODAL_STACK } from './modal/modal.js';
export type { BpModal, BpModalStack, ModalInstance, ModalOptions } from './modal/types.js';
