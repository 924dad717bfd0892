/**
 * A value as JSON, which a page can read as well as a worker: a list of nodes that name each other
 * by index, so that shared and circular references survive. The value itself is the first.
 */
export type Node =
  | string
  | boolean
  | null
  | ['undefined']
  | ['number' | 'bigint', text: string]
  | ['Boxed' | 'Date', value: number]
  | ['RegExp', source: string, flags: string]
  | ['ArrayBuffer', base64: string]
  | ['View', type: string, buffer: number, length: number]
  | ['Set', members: number[]]
  | ['Map', entries: [key: number, value: number][]]
  | ['Object', properties: Properties]
  | ['Array', properties: Properties, length: number]
  | ['Error', properties: Properties, type: string];

export type Properties = [name: string, value: number][];
