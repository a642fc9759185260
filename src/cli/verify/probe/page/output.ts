/** Notes what would leave the browser, a print or a download, and keeps it from happening. */
export function swallowOutput(notice: (text: string) => void): void {
  window.print = () => notice('[print]');

  function isDownload(target: EventTarget): boolean {
    if (!(target instanceof HTMLAnchorElement) || !target.hasAttribute('download') || !target.href) return false;
    notice(`[download] ${target.download || target.href}`);
    return true;
  }
  // As the event bubbles, so that the app's handlers have had their say.
  addEventListener('click', (event) => {
    if (!event.defaultPrevented && event.composedPath().some(isDownload)) event.preventDefault();
  });

  // The click of a link that is not in the document never reaches the window.
  const { click, dispatchEvent } = HTMLAnchorElement.prototype;
  HTMLAnchorElement.prototype.click = function () {
    if (this.isConnected || !isDownload(this)) click.call(this);
  };
  HTMLAnchorElement.prototype.dispatchEvent = function (event) {
    return (event.type === 'click' && !this.isConnected && isDownload(this)) || dispatchEvent.call(this, event);
  };
}
