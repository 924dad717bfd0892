import type { Dom, JsdomModule, VirtualConsole } from './jsdom-api';

/** Makes a page with Jest's defaults. Any of jsdom's own options may be among `options`. */
export function createDom(
  jsdom: JsdomModule,
  options: Record<string, unknown>,
  console: Console,
): Dom {
  const { html, userAgent } = options;
  return new jsdom.JSDOM(typeof html === 'string' ? html : '<!DOCTYPE html>', {
    pretendToBeVisual: true,
    runScripts: 'dangerously',
    url: 'http://localhost/',
    resources: typeof userAgent === 'string' ? resourcesAs(jsdom, userAgent) : undefined,
    virtualConsole: connectConsole(new jsdom.VirtualConsole(), console),
    ...options,
  }) as Dom;
}

function resourcesAs({ ResourceLoader }: JsdomModule, userAgent: string): unknown {
  return ResourceLoader ? new ResourceLoader({ userAgent }) : { userAgent };
}

function connectConsole(virtualConsole: VirtualConsole, console: Console): VirtualConsole {
  if (virtualConsole.forwardTo) virtualConsole.forwardTo(console, { jsdomErrors: 'none' });
  else virtualConsole.sendTo?.(console, { omitJSDOMErrors: true });
  return virtualConsole.on('jsdomError', (error) => console.error(error));
}
