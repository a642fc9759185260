// Runs in the browser. What a walk compares besides, for a sample of UI Bootstrap's widgets.

/** What selects a widget or feeds it, in either framework, without its dashes. */
const widgetAttribute = new RegExp(
  `^(${[
    '(uib|tooltip|popover|typeahead|btncheckbox|dropdownappend).*',
    'content|contentexp|originscope|horizontal|(expand|collaps)(ing|ed)|isopen|isdisabled|autoclose|keyboardnav|ontoggle',
    'active|vertical|justified|heading|index|classes|disable|select|deselect|close|closeothers|openclass|dismissontimeout',
    'totalitems|itemsperpage|maxsize|numpages|pagelabel|rotate|forceellipses|align|boundary.*|directionlinks|\\w+text',
    'value|max|animate|type|uncheckable|matches|query|position|moveinprogress|assignisopen|debounce',
  ].join('|')})$`,
);

const withoutWiring = (markup) =>
  markup
    .replace(/<[^>]*>/g, (tag) =>
      tag.replace(/ ([\w.-]+)="[^"]*"/g, (all, name) =>
        !name.startsWith('aria-') && widgetAttribute.test(name.replaceAll('-', '')) ? '' : all,
      ),
    )
    .replace(/(accordiongroup|typeahead)-\d+-\d+/g, '$1')
    .replace(/ *(<\/?h4\b[^>]*>) */g, '$1');

/** Gives the page Bootstrap's style sheet and a fixed place, so that popups can be compared to the pixel. */
async function watchWidgets(app, markupOf) {
  const page = app.element;
  const { ownerDocument: owner } = page;
  const href = '/base/node_modules/bootstrap/dist/css/bootstrap.css';
  const sheet = Object.assign(owner.createElement('link'), { rel: 'stylesheet', href });
  await new Promise((resolve, reject) =>
    Object.assign(owner.head.appendChild(sheet), { onload: resolve, onerror: reject }),
  );
  page.style.cssText = 'position: absolute; top: 0; left: 0; width: 260px';
  const frame = owner.defaultView.frameElement;
  if (owner !== document) Object.assign(frame.style, { width: `${innerWidth}px`, height: `${innerHeight}px` });
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const isMoving = () => page.querySelector('.collapsing');

  return {
    async see() {
      do await nextFrame().then(nextFrame);
      while (isMoving());
      await app.settle(() => undefined);
      const appended = owner.createElement('div');
      for (const popup of owner.querySelectorAll('body > :is(.tooltip, .popover, .dropdown-menu)'))
        appended.append(popup.cloneNode(true));
      const arrows = [...owner.querySelectorAll('.tooltip-arrow, .arrow')];
      return {
        markup: withoutWiring(`${markupOf(page)}\nOn the body: ${markupOf(appended)}`),
        bodyClass: owner.body.className,
        arrows: arrows.map((arrow) => [arrow.offsetTop, arrow.offsetLeft]),
        focus: [...page.querySelectorAll('a, button, input')].indexOf(owner.activeElement),
      };
    },
    dispose() {
      sheet.remove();
      // The library leaves it behind.
      owner.body.classList.remove('uib-dropdown-open');
    },
  };
}

Object.assign(window, { watchWidgets });

// The library's settings are constants, so what one sample changes would reach every later app on the page.
const librarySettings = angular.injector(['ng', 'ui.bootstrap.pagination']).get('uibPaginationConfig');
const defaultSettings = { ...librarySettings };
globalThis.afterEach(() => void Object.assign(librarySettings, defaultSettings));
