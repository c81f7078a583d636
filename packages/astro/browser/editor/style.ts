const WIDTH = '380px';

/** While the editor is open, the page makes room for its panel: beside it, or under it in a narrow window. */
export const PAGE_STYLE = toSheet(`
  @media (width >= 900px) { html { margin-inline-end: ${WIDTH} !important; width: auto !important; } }
  @media (width < 900px) { html { padding-bottom: 50vh !important; scroll-padding-bottom: 50vh !important; } }`);

/** The panel and the outlines. Each state has its own kind of line and its name, as well as its colour. */
export const PANEL_STYLE = toSheet(`
  * { box-sizing: border-box; }
  .missing { --color: #c62843; --line: solid; }
  .stale { --color: #a35a00; --line: dashed; }
  .unreviewed { --color: #6d3fe0; --line: dotted; }
  .inherited, .translated, .source { --color: #566072; --line: solid; }
  .badge { padding: 1px 7px; border-radius: 4px; background: var(--color); color: #fff; font: 600 11px/16px system-ui, sans-serif; }

  /* Above the page, and just below the bar of the toolbar. */
  .outlines, aside { z-index: 2000000000; }
  .outlines { position: fixed; inset: 0; overflow: hidden; pointer-events: none; }
  .outline { position: absolute; border-radius: 2px; outline-offset: 2px; }
  .outline:has(.badge) { outline: 2px var(--line) var(--color); box-shadow: 0 0 0 4px #ffffff80; }
  .outline.hovered, .outline.marked { outline: 2px var(--line) var(--color); background: #7c9cff2e; }
  .outline.marked { box-shadow: 0 0 0 4px #fff, 0 0 0 7px #2563eb; }
  .outline .badge { position: absolute; inset-block-end: calc(100% + 2px); inset-inline-end: -4px; padding: 0 4px; border-radius: 3px 3px 0 0; font-size: 9px; line-height: 11px; }

  aside { position: fixed; inset: 0 0 0 auto; width: ${WIDTH}; padding: 16px 20px 0; scroll-padding-bottom: 140px; overflow: auto; overscroll-behavior: contain; outline: 0;
    background: #13151a; box-shadow: 0 0 0 1px #343841; color: #f1f2f5; color-scheme: dark; font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
  aside.rtl { inset: 0 auto 0 0; }
  @media (width < 900px) { aside, aside.rtl { inset: 50vh 0 0; width: auto; padding-bottom: 48px; } }
  :focus-visible:not(aside) { outline: 2px solid #9db8ff; outline-offset: 1px; }
  header, header label, h2, nav, .actions { display: flex; gap: 8px; align-items: center; }
  header, h2 { justify-content: space-between; }
  header label, .list h2, .caption, .aside, small { color: #b4b9c5; font-size: 12px; }
  h1 { margin: 0; font-size: 18px; }
  h2 { margin: 18px 0 2px; font-size: 14px; }
  h2 .badge { flex: none; }
  p { margin: 10px 0; }
  .report { color: #8fe0b0; }
  .report:empty { display: none; }
  nav, .actions { flex-wrap: wrap; margin-top: 14px; }
  nav a { padding: 2px 12px; border: 1px solid #545864; border-radius: 999px; color: inherit; text-decoration: none; }
  nav a[aria-current] { background: #fff; color: #13151a; }
  button { padding: 6px 12px; border: 1px solid #545864; border-radius: 6px; background: none; color: inherit; font: inherit; cursor: pointer; }
  button:hover { background: #262a33; }
  button.primary { border-color: #2563eb; background: #2563eb; color: #fff; font-weight: 600; }
  button.link:not([hidden]) { display: block; padding: 3px 0; border: 0; background: none; color: #b9ccff; font-size: 12px; text-align: start; text-decoration: underline; }
  [aria-busy] button { cursor: progress; }

  .list ul { margin: 0 -8px 16px; padding: 0; list-style: none; }
  .list button { display: grid; grid-template-columns: 1fr auto; gap: 0 8px; align-items: center; width: 100%; padding: 6px 8px; border: 0; text-align: left; }
  .list .text, .list small { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .list .text { justify-self: start; max-width: 100%; }
  .list small { grid-column: 1 / -1; }

  .part + .part { margin-top: 16px; border-top: 1px solid #343841; }
  .caption { display: block; margin: 12px 0 4px; font-weight: 600; }
  blockquote, textarea { margin: 0; padding: 8px 10px; border-radius: 6px; font: 15px/1.5 system-ui, sans-serif; white-space: pre-wrap; }
  blockquote { background: #20232b; }
  textarea { display: block; width: 100%; min-height: 42px; border: 1px solid #7b8191; background: #0b0c10; color: inherit; field-sizing: content; resize: vertical; }
  .foot { position: sticky; bottom: 0; margin: 5px -20px -10px; padding: 1px 20px 12px; background: #13151a; }
  del + ins { margin-inline-start: 3px; }
  ins { background: #14532d; }
  del { background: #6b1d2a; }
  ul.aside { margin: 8px 0 0; padding: 0; list-style: none; }
  .problem { padding: 6px 10px; border-left: 3px solid #f0b849; background: #2b2415; font-size: 13px; }
  .problem.error { border-color: #ff7b8e; background: #32181e; }`);

/** A sheet that is made in code needs no element in the page, and no content security policy objects to it. */
function toSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}
