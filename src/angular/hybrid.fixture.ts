import { ErrorHandler, provideZoneChangeDetection, provideZonelessChangeDetection } from '@angular/core';
import { startSite } from '../angularjs/app.fixture.js';
import { angularSide } from './index.js';

/** The specs of this folder run twice, and use zone.js in the run that loads it. */
export const changeDetection = () =>
  'Zone' in window ? [provideZoneChangeDetection()] : [provideZonelessChangeDetection()];

/** The site, with an Angular side that starts late. Angular's errors join the app's. */
export async function startHybrid({ providers = [], exports = {}, settings = {}, side = {}, ...options }: any = {}) {
  const early: unknown[] = [];
  let errors = early;
  const errorHandler = { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } };
  const fetchAngular = jasmine.createSpy('angular').and.resolveTo({
    ...exports,
    default: angularSide({ providers: [changeDetection(), errorHandler, providers], ...side }),
  });
  const app = await startSite({ ...options, settings: { angular: fetchAngular, ...settings } });
  errors = app.errors;
  errors.push(...early);
  /** Angular paints in a frame or a timer of its own, and what it paints may ask for another round. */
  async function painted() {
    for (let round = 0; round < 2; round++) await app.settle();
  }
  return Object.assign(app, { fetchAngular, painted });
}
