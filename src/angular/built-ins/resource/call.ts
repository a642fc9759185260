/* eslint-disable @typescript-eslint/no-explicit-any -- An action's arguments are told apart by their kinds. */
import { misuse } from '../../../common/misuse.js';

export interface Call {
  params?: any;
  data?: any;
  onSuccess?: any;
  onFailure?: any;
}

/** Sorts out `([params], [data], [onSuccess], [onFailure])`. */
export function readCall(given: any[], hasBody: boolean): Call {
  const [first, second, third, fourth] = given;
  const lone = (): Call =>
    typeof first === 'function' ? { onSuccess: first } : hasBody ? { data: first } : { params: first };
  if (given.length > 4)
    throw misuse("call a resource's action", `it got ${given.length} arguments`, 'Give at most four');
  if (given.length < 2) return lone();
  if (typeof second !== 'function') return { params: first, data: second, onSuccess: third, onFailure: fourth };
  return typeof first === 'function'
    ? { onSuccess: first, onFailure: second }
    : { ...lone(), onSuccess: second, onFailure: third };
}
