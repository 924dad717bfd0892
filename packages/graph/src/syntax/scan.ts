import type { Import } from './import';

const CALL = String.raw`(?:import|require|require\.resolve)\s*\(|(?:jest|quipt)\s*\.\s*(?:requireActual|requireMock|(?:create|gen)MockFromModule)\s*(?:<[^()\n]*(?:\([^()\n]*\))?[^()\n]*>)?\(`;

/** Comments, then strings, each perhaps after what makes it a specifier. */
const TOKEN = new RegExp(
  [
    String.raw`//[^\n]*|/\*[^]*?\*/`,
    String.raw`(?<![\w$]|[^.]\.)(?<lead>import|from|${CALL})\s*(?:/\*[^]*?\*/\s*)*(?<quote>['"\x60])(?<text>[^'"\x60\n]+)\k<quote>(?<plus>\s*\+)?`,
    String.raw`(?:import|export)\s+type\s+(?:\{[^}]*\}|[\w$]+|\*(?:\s+as\s+[\w$]+)?)\s*from\s*['"][^'"\n]*['"]`,
    String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`,
  ].join('|'),
  'g',
);

/** Finds imports in text that no parser of ours takes. It may name one too many. */
export function scan(source: string): Import[] {
  return Array.from(source.matchAll(TOKEN)).flatMap(({ groups = {} }): Import[] => {
    const { lead = '', text, plus } = groups;
    if (text === undefined) return [];
    const kind = /^(import|from)/.test(lead) ? 'import' : 'require';
    const [specifier = text] = text.split('${');
    return [
      plus || specifier !== text ? { kind, specifier, isPartial: true } : { kind, specifier },
    ];
  });
}
