/** How often jsdom asks its selector engine, for the style of an element that few rules concern. */
export function rulesTried(jsdom: any): number {
  const rules = Array.from({ length: 200 }, (_, n) => `.a${n} { top: ${n}px }`).join('');
  const { window } = new jsdom.JSDOM(`<style>${rules}</style><p class="a1"></p><p class="a2"></p>`);
  const [first, second] = window.document.querySelectorAll('p');
  window.getComputedStyle(first);

  const impl = window.document[Object.getOwnPropertySymbols(window.document)[0]!];
  const engine = impl._nwsapiDontThrow ?? impl._domSelector ?? impl._getDOMSelector();
  const asked = jest.spyOn(engine, engine.check ? 'check' : 'match');
  expect(window.getComputedStyle(second).top).toBe('2px');
  return asked.mock.calls.length;
}
