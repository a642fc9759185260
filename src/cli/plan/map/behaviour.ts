/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

/** Runs in the browser. The page holds this function's source text, so it can use nothing from outside itself. */
export function runMap(): void {
  const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];
  const one = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
  const search = one('#search') as HTMLInputElement;
  const rows = all('a.state');
  const filters = all('[data-filter]');
  const summary = [...one('#details').childNodes];
  const total = one('#count').textContent;
  let matches = rows;

  function filter(): void {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const wanted = filters.filter((button) => button.ariaPressed === 'true').map(({ dataset }) => dataset['filter']);
    const narrowed = words.length > 0 || wanted.length > 0;
    matches = rows.filter(
      ({ dataset }) =>
        words.every((word) => dataset['search']?.includes(word)) &&
        (!wanted.length || wanted.includes(dataset['status'])),
    );
    const found = new Set(matches);
    for (const row of rows) row.classList.toggle('match', narrowed && found.has(row));
    // The parents of a match stay, to show where it is.
    for (const part of all('.area, .area li')) part.hidden = narrowed && !part.querySelector('.match');
    one('#nothing').hidden = matches.length > 0;
    one('#count').textContent = narrowed ? `${matches.length} of ${total}` : total;
  }

  function showSelected(): void {
    const name = new URLSearchParams(location.hash.slice(1)).get('state');
    const named = ({ dataset }: HTMLElement): boolean => dataset['state'] === name;
    const template = all('template').find(named) as HTMLTemplateElement | undefined;
    one('#details').replaceChildren(...(template ? [template.content.cloneNode(true)] : summary));
    one('#close').hidden = !template;
    one('aside').classList.toggle('open', Boolean(template));
    one('aside').scrollTop = 0;
    for (const row of rows) row.ariaCurrent = named(row) ? 'true' : null;
    rows.find(named)?.scrollIntoView({ block: 'nearest' });
    rows.find(named)?.focus();
  }

  function close(): void {
    rows.find((row) => row.ariaCurrent)?.focus();
    history.pushState(null, '', location.href.split('#')[0]);
    showSelected();
  }

  function onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const typing = event.target === search;
    const shown = rows.filter((row) => row.offsetParent);
    const at = shown.indexOf(event.target as HTMLElement);
    if (event.key === '/' && !typing) search.focus();
    else if (event.key === 'Escape' && !typing && location.hash) close();
    else if (event.key === 'Enter' && typing) matches[0]?.click();
    else if (event.key === 'ArrowDown' && (typing || at >= 0)) shown[at + 1]?.focus();
    else if (event.key === 'ArrowUp' && at >= 0) (shown[at - 1] ?? search).focus();
    else return;
    event.preventDefault();
  }

  for (const button of filters) {
    button.addEventListener('click', () => {
      button.ariaPressed = String(button.ariaPressed !== 'true');
      filter();
    });
  }
  search.addEventListener('input', filter);
  one('#close').addEventListener('click', close);
  addEventListener('keydown', onKey);
  addEventListener('hashchange', showSelected);
  showSelected();
}
