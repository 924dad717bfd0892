import { useState, type ReactElement } from 'react';

export function ShoppingList({ onAdd }: { onAdd?: (item: string) => void }): ReactElement {
  const [items, setItems] = useState<string[]>([]);
  const [draft, setDraft] = useState('');

  function add(): void {
    setItems([...items, draft]);
    setDraft('');
    onAdd?.(draft);
  }

  return (
    <section>
      <input aria-label="Item" value={draft} onChange={(event) => setDraft(event.target.value)} />
      <button disabled={draft === '' || items.includes(draft)} onClick={add}>
        Add
      </button>
      <ul>
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </section>
  );
}
