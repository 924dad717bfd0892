/// <reference lib="dom" />
import type { ReportFile } from '../model';

export type Kit = ReturnType<typeof createKit>;

/** The page's small tools. Strings become text nodes: nothing here parses HTML. */
export function createKit() {
  function element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    className: string,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const node = document.createElement(tag);
    if (className) node.className = className;
    node.append(...children);
    return node;
  }

  function section(id: string, title: string, note: string, body: Node): HTMLElement {
    const heading = element('h2', '', title, element('small', '', note));
    return Object.assign(element('section', '', heading, body), { id });
  }

  function pathLabel({ path, project }: Pick<ReportFile, 'path' | 'project'>): HTMLElement {
    const cut = path.lastIndexOf('/') + 1;
    const label = element('span', 'path', element('span', 'muted', path.slice(0, cut)));
    label.append(path.slice(cut));
    if (project) label.prepend(element('span', 'tag', project));
    return Object.assign(label, { title: path });
  }

  /** Draws a long list a page at a time. */
  function paged<Item>(parent: HTMLElement, items: Item[], draw: (item: Item) => Node, size = 200) {
    for (const item of items.slice(0, size)) parent.append(draw(item));
    const rest = items.slice(size);
    if (rest.length === 0) return parent;
    const more = element('button', 'more', `Show more (${number(rest.length)} left)`);
    more.onclick = () => {
      more.remove();
      paged(parent, rest, draw, size);
    };
    parent.append(more);
    return parent;
  }

  function time(milliseconds: number): string {
    if (milliseconds < 1000) return `${Math.round(milliseconds)} ms`;
    if (milliseconds < 60_000) return `${(milliseconds / 1000).toFixed(2)} s`;
    const seconds = Math.round(milliseconds / 1000);
    return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  }

  const number = (count: number) => count.toLocaleString('en');
  const counted = (count: number, noun: string) =>
    `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

  return { counted, element, number, paged, pathLabel, section, time };
}
