// What plain HTML has. Any other name may be a directive of a library that the scan never saw.
const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Those that Angular knows too, and renders as they are. */
export const htmlElements = words(`a abbr address area article aside audio b bdi bdo blockquote br button canvas caption
  cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font footer
  form h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins kbd label legend li main map mark marquee menu meter nav
  object ol optgroup option output p param picture pre progress q rp rt ruby s samp search section select small source
  span strong sub summary sup table tbody td textarea tfoot th thead time tr track u ul var video wbr`);

export const svgElements = words(`svg a circle clipPath defs desc ellipse filter g image line linearGradient marker mask
  path pattern polygon polyline radialGradient rect stop symbol text textPath title tspan use`);

/** Elements that Angular's compiler refuses, although no directive stands behind them. */
export const obsoleteElements = words('acronym big center nobr strike tt');

const htmlAttributes = words(`abbr accept accept-charset accesskey action align allow allowfullscreen alt autocapitalize
  autocomplete autocorrect autofocus autoplay background bgcolor border cellpadding cellspacing checked cite class color
  cols colspan contenteditable controls coords crossorigin data datetime decoding default dir disabled download draggable
  enctype enterkeyhint face for form formaction formmethod formnovalidate frameborder headers height hidden high href
  hreflang id inert inputmode itemprop itemscope itemtype kind label lang list loading loop low marginheight marginwidth
  max maxlength media method min minlength multiple muted name novalidate nowrap open optimum pattern placeholder
  playsinline poster preload readonly referrerpolicy rel required reversed role rows rowspan sandbox scope scrolling
  seamless selected shape size sizes span spellcheck src srcdoc srclang srcset start step style summary tabindex target
  title translate type usemap valign value width wrap xmlns`);

/** Bootstrap's own scripts read these, and tests look for them. */
const inertData = /^data-(toggle|target|dismiss|parent|placement|ride|slide|slide-to|original-title|id|cy|qa|test.*)$/;

export const isPlainAttribute = (name: string): boolean =>
  htmlAttributes.has(name) ||
  /^(aria-|on[a-z]{3,}$)/.test(name) ||
  inertData.test(name) ||
  !/^[a-z_][\w:.-]*$/i.test(name);

export const isPlainSvgAttribute = (name: string): boolean =>
  !/[-_]/.test(name) ||
  /^(aria|clip|color|dominant|fill|flood|font|marker|pointer|shape|stop|stroke|text|transform|vector)-/.test(name);
