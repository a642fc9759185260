import { markup } from './markup.js';

export const style = markup`<style>
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1b2230; --muted: #566072; --line: #d9dde5; --link: #1552b5;
  --same: #17693a; --different: #b3261e; --unreached: #7d5300; --removed: #fff3f2; --removed-word: #ffc9c4; --added: #effaf2; --added-word: #b4ebc4 }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161d; --card: #1b212b; --ink: #e6e9ef; --muted: #a5aebe; --line: #343d4c; --link: #8fb8ff;
    --same: #6fd394; --different: #ff9a91; --unreached: #ecc263; --removed: #2e2024; --removed-word: #6e2b2b; --added: #1a2b25; --added-word: #1f5535 }
}
* { box-sizing: border-box }
body { max-width: 78rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: .1rem 0 1.25rem; font-size: 1.9rem; line-height: 1.2 }
h2 { margin: 2.5rem 0 .25rem; font-size: 1.35rem }
h3 { margin: 0; font-size: 1.15rem }
h4 { margin: 0; font-size: .875rem; color: var(--muted) }
p { margin: 0 0 .75rem }
a { color: var(--link) }
code, samp { font: .85rem/1.5 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap }
small { display: block; font-weight: 400 }
small, dt, .muted { color: var(--muted) }
.same { color: var(--same) } .different { color: var(--different) } .unreached { color: var(--unreached) }
.card { margin: 0 0 1rem; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--card) }
.card:target { outline: 2px solid var(--link) }
.counts { display: flex; flex-wrap: wrap; gap: .25rem 2.5rem; margin: 0; padding: 0; list-style: none }
.counts b { font-size: 2rem }
.bar { display: flex; gap: 2px; height: .55rem; margin: .4rem 0 1rem; border-radius: .3rem; overflow: hidden }
.bar span { background: currentColor }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1.25rem; margin: 0; font-size: .925rem }
dd { margin: 0 }
nav ul { display: flex; flex-wrap: wrap; gap: .25rem 1.5rem; margin: 0; padding: 0 .25rem; list-style: none }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: .925rem }
th, td { padding: .45rem .6rem; text-align: left; vertical-align: top }
tbody th, td { border-top: 1px solid var(--line) }
thead th { color: var(--muted); font-size: .8rem }
.finding { margin-top: .75rem; padding-top: .75rem; border-top: 1px solid var(--line) }
.steps { margin: .25rem 0 .75rem; padding-left: 1.6rem }
.steps li:last-child { font-weight: 600 }
.differences thead th:first-child { width: 16% }
.before { background: var(--removed) } .after { background: var(--added) }
del, ins { border-radius: .15rem; font-weight: 700; text-decoration: none }
del { background: var(--removed-word) } ins { background: var(--added-word) }
.pictures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 1rem; margin-top: 1rem }
figure:has(:checked) { grid-column: 1 / -1 }
figure { margin: 0 }
label { display: flex; flex-wrap: wrap; justify-content: space-between; font-size: .875rem; font-weight: 600; cursor: pointer }
.zoom { color: var(--muted); font-weight: 400 }
img { width: 100%; margin-top: .25rem; border: 1px solid var(--line); border-radius: .3rem }
summary { font-weight: 600; cursor: pointer }
summary h3 { display: inline }
@media print { .zoom, nav { display: none } .finding { break-inside: avoid } }
</style>`;
