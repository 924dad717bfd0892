/** A child's visibility, when asking whether its parent is `:invalid` hides that parent. */
export function visibilityAfterListener(jsdom: any): string {
  const { window } = new jsdom.JSDOM(
    '<style>:invalid { top: 0 } .a { top: 1px }</style><form class="a"><p></p><input></form>',
  );
  const { document } = window;
  const child = document.querySelector('p');
  window.getComputedStyle(child);
  const hide = () => document.styleSheets[0].cssRules[1].style.setProperty('visibility', 'hidden');
  window.addEventListener('invalid', hide, true);
  document.querySelector('input').required = true;
  return window.getComputedStyle(child).visibility;
}
