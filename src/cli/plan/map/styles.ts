const icon = (shapes: string): string =>
  `url("data:image/svg+xml,${encodeURIComponent(`<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill-rule='evenodd'>${shapes}</svg>`)}")`;

const disc = 'M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1z';
const hole = 'M8 3a5 5 0 1 1 0 10A5 5 0 0 1 8 3z';
const tick = 'M4 8.3l1.3-1.3L7 8.7l3.7-3.7L12 6.3l-5 5z';
const path = (outline: string): string => icon(`<path d='${outline}'/>`);

// Each status has a shape as well as a colour, for readers who cannot tell the colours apart.
export const styles = `
:root {
  color-scheme: light dark;
  --page: #f3f4f7; --card: #fff; --ink: #1a2030; --soft: #586074; --line: #d9dde5; --accent: #2450c8; --chip: #eef0f5;
  --tint: 0.955 0.03; --strong: 0.58 0.14; --deep: 0.36 0.09; --warning: #fdf1d8;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #11141b; --card: #1b1f2a; --ink: #e8ebf2; --soft: #a5adc0; --line: #363d4e; --accent: #93b0ff; --chip: #282e3d;
    --tint: 0.3 0.04; --strong: 0.7 0.12; --deep: 0.9 0.06; --warning: #41341a;
  }
}
.migrated { --status: #16934f; --shape: ${path(disc + tick)}; }
.switched { --status: #0e98a0; --shape: ${path(`${disc}M8 3a5 5 0 0 1 0 10z`)}; }
.ready { --status: #3f74ee; --shape: ${path(disc + hole)}; }
.islands { --status: #c98200; --shape: ${path('M8 .5L15.5 8 8 15.5.5 8zM8 5L5 8l3 3 3-3z')}; }
.blocked { --status: #dc3d43; --shape: ${path('M2 2h12v12H2zM4.5 7v2h7V7z')}; }
.none { --status: #8b93a7; --shape: ${path('M8 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6z')}; }
.lock { --status: var(--soft); --shape: ${path('M4 7V5a4 4 0 0 1 8 0v2h1v7H3V7zM6 7h4V5a2 2 0 0 0-4 0z')}; }
.mark, .lock {
  display: inline-block; flex: none; width: 14px; height: 14px; vertical-align: -2px;
  background: var(--status); mask: var(--shape); forced-color-adjust: none; print-color-adjust: exact;
}
.lock { width: 11px; height: 11px; }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
h1, h2, h3, p, ul, ol, dl, dd { margin: 0; padding: 0; }
a { color: var(--accent); }
button, input { font: inherit; color: inherit; background: var(--card); border: 1px solid var(--line); }
button { cursor: pointer; border-radius: 99px; padding: 3px 11px; }
button:hover { border-color: var(--soft); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
code, kbd, .place { font: 12px ui-monospace, 'SF Mono', Menlo, Consolas, monospace; }
code, kbd { background: var(--chip); border-radius: 4px; padding: 1px 4px; }
.place, .hint { color: var(--soft); }
.spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
body {
  margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 370px;
  background: var(--page); color: var(--ink); font: 13.5px/1.45 system-ui, 'Segoe UI', Roboto, sans-serif;
}

header {
  grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: center; gap: 10px 16px;
  padding: 14px 20px 12px; background: var(--card); border-bottom: 1px solid var(--line);
}
.title { flex: 1 1 calc(100% - 346px); min-width: 200px; }
.title p { color: var(--soft); font-size: 11px; font-weight: 600; letter-spacing: 0.07em; text-transform: uppercase; }
h1 { font-size: 21px; line-height: 1.25; overflow-wrap: anywhere; }
.progress { flex: 0 1 330px; }
.progress span { float: right; font-weight: 700; }
.bar { display: flex; gap: 2px; height: 9px; margin-top: 5px; border-radius: 5px; overflow: hidden; }
.bar i { background: var(--status); print-color-adjust: exact; }
.bar .none { opacity: 0.35; }
#search { flex: 0 1 310px; min-width: 0; padding: 5px 11px; border-radius: 7px; background: var(--page); }
#search::placeholder { color: var(--soft); }
.filters { display: flex; flex-wrap: wrap; gap: 6px; }
.filters .mark, aside h2 .mark { margin-right: 6px; }
.filters [aria-pressed='true'] { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); background: var(--chip); }
#count { margin-left: auto; color: var(--soft); }

main { overflow: auto; padding: 14px 20px 4px; outline: none; }
#nothing { padding: 48px 0; text-align: center; color: var(--soft); }
.areas { columns: 230px; column-gap: 12px; }
.area {
  break-inside: avoid; margin-bottom: 12px; background: var(--card); border-radius: 8px;
  border: 1px solid var(--line); border-top: 3px solid oklch(var(--strong) var(--hue));
}
.area.long { break-inside: auto; }
.head {
  display: flex; gap: 8px; justify-content: space-between; padding: 4px 10px; border-radius: 5px 5px 0 0;
  background: oklch(var(--tint) var(--hue)); color: oklch(var(--deep) var(--hue));
}
.head h2 { font-size: inherit; overflow-wrap: anywhere; }
.area ul { list-style: none; }
.area > ul { padding: 5px; }
.area li li { position: relative; margin-left: 11px; padding-left: 7px; border-left: 1px solid var(--line); }
.area li li:last-child { border-color: transparent; }
.area li li::before {
  content: ''; position: absolute; left: -1px; top: 0; width: 9px; height: 13px;
  border: solid var(--line); border-width: 0 0 1px 1px; border-radius: 0 0 0 4px;
}
.area a {
  position: relative; display: flex; align-items: center; gap: 6px; height: 24px; padding: 0 5px; border-radius: 5px;
  color: inherit; text-decoration: none; break-inside: avoid; scroll-margin: 60px;
}
.area a[data-status='none'] { color: var(--soft); }
.area a:hover { background: var(--chip); }
.area a.match { font-weight: 600; }
.area a[aria-current] { background: oklch(var(--tint) var(--hue)); box-shadow: inset 0 0 0 2px var(--accent); }
.name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.step { margin-left: auto; flex: none; color: var(--soft); font-size: 11px; font-variant-numeric: tabular-nums; }
.twig a { color: oklch(var(--deep) var(--hue)); }
.twig i { flex: none; width: 14px; height: 10px; border-radius: 3px; background: oklch(var(--strong) var(--hue)); }

aside { overflow: auto; padding: 18px 20px; background: var(--card); border-left: 1px solid var(--line); overflow-wrap: anywhere; }
#close { float: right; margin-left: 8px; }
aside h2 { display: flex; align-items: baseline; font-size: 16px; margin-bottom: 14px; }
aside h3 { margin: 16px 0 5px; color: var(--soft); font-size: 11px; letter-spacing: 0.07em; text-transform: uppercase; }
aside dl { clear: both; display: grid; grid-template-columns: 64px minmax(0, 1fr); gap: 5px 10px; }
aside dt, .steps p { color: var(--soft); }
aside ul { list-style: none; }
aside li, .hint { margin-bottom: 5px; }
.next { margin: 10px 0; padding: 8px 11px; border-radius: 7px; border: 1px solid var(--accent); }
.tasks details { border-bottom: 1px solid var(--line); }
.tasks summary { padding: 6px 0; cursor: pointer; }
.tasks summary span { float: right; }
.tasks li { margin: 0 0 10px 14px; }
.steps { padding-left: 20px; }
.steps li { margin-bottom: 10px; }
.steps a { font-weight: 600; }
.warning { margin-bottom: 12px; padding: 8px 11px; border-radius: 7px; background: var(--warning); }
.note { margin-top: 18px; }

@media (max-width: 800px), print {
  body { display: block; height: auto; }
  aside { border: solid var(--line); border-width: 1px 0 0; }
}
@media screen and (max-width: 800px) {
  aside.open { position: sticky; bottom: 0; max-height: 55vh; box-shadow: 0 -6px 20px #0003; }
  .area a { scroll-margin-bottom: 58vh; }
}
`;
