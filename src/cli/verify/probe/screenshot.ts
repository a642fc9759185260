import type { CDPSession, Page } from 'playwright-core';
import { askPage } from './agent-client.js';

/** A taller page is cut off here, since the time of a screenshot grows with its area. */
const TALLEST_PIXELS = 3000;

/** Returns a function that takes a PNG of a page of the given height. */
export async function createCamera(page: Page, session: CDPSession): Promise<(pageHeight: number) => Promise<Buffer>> {
  const viewport = page.viewportSize();
  // After a tall screenshot the browser goes back to this session's size, so that has to be the page's.
  if (viewport) {
    const screen = { screenWidth: viewport.width, screenHeight: viewport.height };
    await session.send('Emulation.setDeviceMetricsOverride', {
      ...viewport,
      ...screen,
      deviceScaleFactor: 1,
      mobile: false,
    });
  }
  return async (pageHeight) => {
    const clip =
      viewport && pageHeight > viewport.height
        ? { x: 0, y: 0, width: viewport.width, height: Math.min(pageHeight, TALLEST_PIXELS), scale: 1 }
        : undefined;
    const { data } = await askPage(() =>
      session.send('Page.captureScreenshot', { optimizeForSpeed: true, clip, captureBeyondViewport: Boolean(clip) }),
    );
    return Buffer.from(data, 'base64');
  };
}
