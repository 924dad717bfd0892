/** Styles of like elements: before, during and after each change to `CSSStyleDeclaration`. */
export function stylesUnderAlteredClass(jsdom: any): string[] {
  const { window } = new jsdom.JSDOM('<style>p { top: 1px }</style>');
  const { document, CSSStyleDeclaration } = window;
  const { prototype } = CSSStyleDeclaration;
  const { setProperty } = prototype;
  const read = (): string =>
    window.getComputedStyle(document.body.appendChild(document.createElement('p'))).cssText;
  const changes: PropertyDescriptorMap = {
    top: { set: () => undefined },
    visibility: { set: () => undefined },
    setProperty: {
      value(this: unknown, name: string) {
        setProperty.call(this, name, '2px');
      },
    },
  };

  return Object.entries(changes).flatMap(([name, change]) => {
    const before = read();
    const original = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, { ...change, configurable: true });
    const during = read();
    if (original) Object.defineProperty(prototype, name, original);
    else delete prototype[name];
    return [before, during, read()];
  });
}
