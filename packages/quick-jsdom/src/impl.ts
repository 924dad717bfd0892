// The little that is used of the objects behind jsdom's public ones.

export interface AttributeImpl {
  _localName: string;
  _namespace: string | null;
  _value: string;
}

export interface DocumentImpl {
  styleSheets: { _list: Sheet[] };
}

export interface ElementImpl {
  _attributeList: AttributeImpl[];
  _localName: string;
  _ownerDocument: DocumentImpl;
  parentElement: ElementImpl | null;
}

/** An array, which from jsdom 29 on is behind `_list`. */
export type List<Item> = Item[] & { _list?: Item[] };

export interface Sheet {
  cssRules: List<Rule>;
}

export interface Rule extends Partial<Sheet> {
  selectorText?: string;
  media?: List<string>;
  style?: { getPropertyValue?(name: string): unknown };
}
