import { DECLARATIONS } from './css';
import { addElement, addSheet, edit, type Page } from './edits';
import { Random } from './random';

function describeStyle({ window, oneIn, pick }: Page, element: any): string {
  const style = window.getComputedStyle(element);
  const parts = Array.from<string>(style).map(
    (name) => `${name}: ${style.getPropertyValue(name)} ${style.getPropertyPriority(name)}`,
  );
  const text = [...parts, style.cssText, style.border, Object.getOwnPropertyNames(style)].join(
    '; ',
  );
  // The next answer must not show this.
  if (oneIn(4)) style.setProperty(...pick(DECLARATIONS));
  return text;
}

/** Builds a page from a seed, edits it, and tells all that it answers and throws on the way. */
export function tellStory(jsdom: any, seed: number, steps = 25): string[] {
  const random = new Random(seed);
  const { window } = new jsdom.JSDOM(random.oneIn(6) ? '' : '<!DOCTYPE html>', {
    virtualConsole: new jsdom.VirtualConsole(),
  });
  const page: Page = Object.assign(random, { window, elements: [window.document.body] });
  const story: string[] = [];
  const note = (work: () => unknown) => {
    try {
      story.push(String(work()));
    } catch (error: any) {
      story.push(`${error.name}: ${error.message}`);
    }
  };

  window.addEventListener('invalid', () => story.push('an invalid event'), true);
  for (let count = 0; count < 20; count++) addElement(page, page.pick(page.elements));
  page.elements.shift();
  for (let count = 0; count < 4; count++) note(() => addSheet(page, 12));
  for (let step = 0; step < steps; step++) {
    note(() => edit(page));
    for (let count = 0; count < 2; count++)
      note(() => describeStyle(page, page.pick(page.elements)));
  }
  window.close();
  return story;
}
