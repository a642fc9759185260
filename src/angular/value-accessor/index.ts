// An entry of its own, so that an app with no such control needs no @angular/forms.
export { BpValueAccessor } from './value-accessor.js';
