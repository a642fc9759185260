// The elements and attributes that mean something to a browser with no directive, under their AngularJS names.
const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const elements = words(`a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button
  canvas caption center cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset
  figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend
  li link main map mark marquee menu meta meter nav nobr noscript object ol optgroup option output p param picture pre
  progress q rp rt ruby s samp script search section select slot small source span strike strong style sub summary sup
  table tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr`);

const attributes =
  words(`abbr accept acceptCharset accesskey action align allow allowfullscreen alt async autocapitalize
  autocomplete autocorrect autofocus autoplay background bgcolor border capture cellpadding cellspacing charset checked
  cite class color cols colspan content contenteditable controls coords crossorigin data datetime default defer dir
  disabled download draggable enctype face for form formaction formnovalidate frameborder headers height hidden high href
  hreflang httpEquiv id inputmode integrity itemprop itemscope itemtype kind label lang list loading loop low manifest max
  maxlength media method min minlength multiple muted name novalidate nowrap open optimum pattern placeholder poster
  preload property readonly rel required reversed role rows rowspan sandbox scope scrolling selected shape size sizes span
  spellcheck src srcdoc srclang srcset start step style summary tabindex target title type usemap valign value width wrap
  xmlns`);

export const isPlainElement = (key: string): boolean => elements.has(key);

export const isPlainAttribute = (key: string): boolean =>
  attributes.has(key) || /^(aria[A-Z]|on[a-z]{4,}$|xml)/.test(key);
