import type { CDPSession, Page } from 'playwright-core';
import type { Addresses } from './addresses.js';

const PROMPT_ANSWER = 'text';
/** The page or the popup may be gone by then. */
const ignore = (): void => undefined;

/** Answers whatever would wait for a person, always in the same way, and notes it. */
export function answerInterruptions(
  page: Page,
  session: CDPSession,
  addresses: Addresses,
  notice: (text: string) => void,
): void {
  page.on('dialog', (dialog) => {
    notice(`[${dialog.type()}] ${dialog.message()}`.trim());
    dialog.accept(dialog.type() === 'prompt' ? dialog.defaultValue() || PROMPT_ANSWER : undefined).catch(ignore);
  });
  // The session tells of these at once, where the page's events may come after the snapshot.
  session.on('Page.windowOpen', ({ url }) => notice(`[popup] ${addresses.relative(url)}`));
  session.on('Page.fileChooserOpened', () => notice('[file chooser]'));
  page.on('popup', (popup) => void popup.close().catch(ignore));
  page.on('download', (download) => void download.cancel().catch(ignore));
}
