import type { TSEnumDeclaration, TSSignature, TSType, TSTypeName } from 'oxc-parser';
import type { Definition } from './declarations';
import type { Origin, TypeLookup } from './type-lookup';

type Module = Omit<Origin, 'name'>;

/** For each value that decorator metadata can hold, the simplest type that yields it. */
const OBJECT = 'unknown';
const ARRAY = 'unknown[]';
const FUNCTION = '(() => void)';
const NOTHING = 'void';
const PRIMITIVES = ['string', 'number', 'boolean', 'bigint', 'symbol'];

/** Types of the standard library that are objects whatever their arguments. */
const OBJECT_TYPES = /^(Record|Pick|Omit|Promise|Date|RegExp|Buffer|(Readonly|Weak)?(Map|Set))$/;

const SIMPLE: Partial<Record<TSType['type'], string>> = {
  TSAnyKeyword: OBJECT,
  TSArrayType: ARRAY,
  TSBigIntKeyword: 'bigint',
  TSBooleanKeyword: 'boolean',
  TSFunctionType: FUNCTION,
  TSMappedType: OBJECT,
  TSNullKeyword: NOTHING,
  TSNumberKeyword: 'number',
  TSObjectKeyword: OBJECT,
  TSStringKeyword: 'string',
  TSSymbolKeyword: 'symbol',
  TSTemplateLiteralType: 'string',
  TSTupleType: ARRAY,
  TSUndefinedKeyword: NOTHING,
  TSUnknownKeyword: OBJECT,
};

const common = (kinds: string[]): string => (new Set(kinds).size === 1 ? kinds[0]! : OBJECT);

const isText = (node: { type: string; value?: unknown } | null) =>
  node?.type === 'TemplateLiteral' || typeof node?.value === 'string';

const ofMembers = (members: TSSignature[]): string =>
  members.some(({ type }) => type === 'TSCallSignatureDeclaration') ? FUNCTION : OBJECT;

function ofEnum({ body }: TSEnumDeclaration, member?: string): string | undefined {
  const values = body.members
    .filter(({ id }) => member === undefined || !('name' in id) || id.name === member)
    .map(({ initializer }) => initializer);
  // A member that names another constant may be of either kind.
  if (values.some((value) => /^(Identifier|MemberExpression)$/.test(value?.type ?? '')))
    return undefined;
  return values.length > 0
    ? common(values.map((value) => (isText(value) ? 'string' : 'number')))
    : 'number';
}

/**
 * Works out what `emitDecoratorMetadata` makes of a type, as `tsc` does. Each answer is the text of
 * a type that needs no looking up, or nothing where it would take the compiler to tell.
 */
export class TypeKinds {
  readonly #open = new Set<Definition>();

  constructor(
    private readonly strictNullChecks: boolean,
    /** Absent where each file is compiled alone, and so imports are not followed. */
    private readonly types: TypeLookup | undefined,
  ) {}

  /** For an annotation. A class, or a name that is not found, stays for a check at run time. */
  ofAnnotation(type: TSType, module: Module, code: string): string | undefined {
    const textOf = ({ start, end }: { start: number; end: number }) => code.slice(start, end);
    if (type.type === 'TSUnionType' || type.type === 'TSIntersectionType')
      return this.#join(type.types.map((each) => this.ofAnnotation(each, module, code)));
    if (type.type !== 'TSTypeReference') return this.#ofType(type, module) ?? textOf(type);
    const found = this.#find(type.typeName, module);
    return found ? this.#ofDefinition(...found) : textOf(type);
  }

  #join(kinds: (string | undefined)[]): string | undefined {
    const kept = kinds.filter((kind) => this.strictNullChecks || kind !== NOTHING);
    return kept.every((kind) => kind !== undefined) ? common(kept) : undefined;
  }

  #originOf(name: TSTypeName, module: Module): Origin | undefined {
    if (name.type === 'Identifier') {
      const local = module.declarations.locals.get(name.name);
      if (typeof local === 'object' && local.name !== '*')
        return this.types?.originOf(local, module.path);
      return local && { ...module, name: name.name };
    }
    if (name.type !== 'TSQualifiedName') return undefined;
    const outer = this.#originOf(name.left, module);
    const link = outer?.declarations.locals.get(outer.name);
    if (!outer || typeof link !== 'object') return undefined;
    return this.types?.originOf({ ...link, name: name.right.name }, outer.path);
  }

  #find(name: TSTypeName, module: Module): [Definition, Module, member?: string] | undefined {
    const origin = this.#originOf(name, module);
    const definition = origin?.declarations.definitions.get(origin.name);
    if (origin && definition) {
      const isValue = origin.declarations.locals.get(origin.name) === 'value';
      return isValue && definition.type === 'TSInterfaceDeclaration'
        ? undefined
        : [definition, origin];
    }
    if (name.type !== 'TSQualifiedName') return undefined;
    const [outer, owner = module] = this.#find(name.left, module) ?? [];
    // An interface has no members: the name is a global namespace's too, and nothing is imported.
    return outer && outer.type !== 'TSTypeAliasDeclaration'
      ? [outer, owner, name.right.name]
      : undefined;
  }

  #ofDefinition(definition: Definition, module: Module, member?: string): string | undefined {
    if (definition.type === 'TSEnumDeclaration') return ofEnum(definition, member);
    if (definition.type === 'TSInterfaceDeclaration') return ofMembers(definition.body.body);
    if (this.#open.has(definition)) return undefined;
    this.#open.add(definition);
    const kind = this.#ofType(definition.typeAnnotation, module);
    this.#open.delete(definition);
    return kind;
  }

  #ofType(type: TSType, module: Module): string | undefined {
    switch (type.type) {
      case 'TSLiteralType':
        if (isText(type.literal)) return 'string';
        return 'value' in type.literal ? typeof type.literal.value : 'number';
      case 'TSTypeLiteral':
        return this.#open.size > 0 ? ofMembers(type.members) : OBJECT;
      case 'TSTypeOperator':
        return type.operator === 'readonly' ? ARRAY : undefined;
      case 'TSUnionType':
        return this.#join(type.types.map((each) => this.#ofType(each, module)));
      case 'TSIntersectionType': {
        const kinds = type.types.map((each) => this.#ofType(each, module));
        return (
          kinds.find((kind) => kind === FUNCTION || PRIMITIVES.includes(kind ?? '')) ??
          (kinds.includes(undefined) ? undefined : OBJECT)
        );
      }
      case 'TSTypeReference':
        return this.#ofReference(type.typeName, module);
      default:
        return SIMPLE[type.type];
    }
  }

  /** For a name within an alias, where even a class is only an object. */
  #ofReference(name: TSTypeName, module: Module): string | undefined {
    const text = name.type === 'Identifier' ? name.name : '';
    const [first, ...inner] = this.#open;
    const innermost = inner.at(-1) ?? first;
    const parameters = innermost && 'typeParameters' in innermost && innermost.typeParameters;
    const parameter = parameters && parameters.params.find((each) => each.name.name === text);
    // tsc looks at an alias without its arguments, but at the aliases within it with theirs.
    if (parameter) return inner.length === 0 && !parameter.constraint ? OBJECT : undefined;

    const found = this.#find(name, module);
    if (found) return this.#ofDefinition(...found);
    if (this.#originOf(name, module)) return OBJECT;
    if (/^(Readonly)?Array$/.test(text)) return ARRAY;
    return OBJECT_TYPES.test(text) ? OBJECT : undefined;
  }
}
