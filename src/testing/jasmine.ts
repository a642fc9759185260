import { misuse } from '../common/misuse.js';
import { disposeHarnesses } from './harness.js';
import { stateMatchers } from './matchers.js';

interface JasmineGlobals {
  jasmine?: { addMatchers(matchers: object): void };
  beforeEach(task: () => void): void;
  afterEach(task: () => void): void;
}

/** Call it in a `describe`. Its specs get the matchers, and each harness is disposed of after each spec. */
export function useStateTesting(): void {
  const globals = globalThis as unknown as JasmineGlobals;
  const { jasmine } = globals;
  if (!jasmine) throw misuse('add its matchers', 'Jasmine is not loaded', "Read a move's fields, and call dispose()");
  globals.beforeEach(() => jasmine.addMatchers(stateMatchers));
  globals.afterEach(disposeHarnesses);
}
