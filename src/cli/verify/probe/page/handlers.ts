/** Reports each AngularJS event attribute whose event reaches its element. */
export function watchHandlers(report: (source: string) => void): void {
  const types = `click dblclick mousedown mouseup mouseover mouseout mousemove mouseenter mouseleave
    keydown keyup keypress submit focus blur copy cut paste change input`.split(/\s+/);
  // Taken now, before zone.js replaces it.
  const listen = EventTarget.prototype.addEventListener;

  function handlersOf(element: Element, type: string): string[] {
    const isField = element.matches('input, select, textarea, [contenteditable]');
    // On anything but a field, such as a button of a radio group, it is a click that changes the model.
    const changes = type === 'input' || (type === 'click' && !isField);
    return [...element.attributes].flatMap(({ name, value }) => {
      const normalName = name.replace(/^(x|data)[:_-]/, '').replace(/[:_]/g, '-');
      const matches =
        normalName === `ng-${type}` || normalName === `ng-on-${type}` || (changes && normalName === 'ng-change');
      return matches ? [`${normalName}="${value}"`] : [];
    });
  }

  const onArrival = (event: Event): void => handlersOf(event.currentTarget as Element, event.type).forEach(report);
  // Listening on the element itself leaves out an event that is stopped on its way there.
  function onStart(event: Event): void {
    for (const target of event.composedPath()) {
      if (target instanceof Element && handlersOf(target, event.type).length)
        listen.call(target, event.type, onArrival);
    }
  }
  for (const type of types) listen.call(document, type, onStart, true);
}
