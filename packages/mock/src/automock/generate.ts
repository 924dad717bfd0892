import { createMock } from '../function/create-mock';
import type { Registry } from '../registry';
import type { Mock } from '../types/mock';
import type { UnknownFunction } from '../types/signatures';
import { mockedName } from './function-name';
import type { MockMetadata } from './metadata';

type Members = Record<string, unknown>;

/** Builds the mock that `root` describes. */
export function generateMock(registry: Registry, root: MockMetadata): unknown {
  const byId = new Map<number, unknown>();
  // A reference may come before its referent, so they are all filled in at the end.
  const references: [owner: Members, key: string, id: number][] = [];

  function build(metadata: MockMetadata): unknown {
    const mock = createValue(registry, metadata) as Members;
    if (metadata.refID != null) byId.set(metadata.refID, mock);
    for (const [key, member] of Object.entries(metadata.members ?? {})) {
      if (member.ref == null) mock[key] = build(member);
      else references.push([mock, key, member.ref]);
    }
    if (metadata.type === 'function' && mock.prototype && typeof mock.prototype === 'object') {
      mock.prototype.constructor = mock as unknown as Mock;
    }
    return mock;
  }

  const mock = build(root);
  for (const [owner, key, id] of references) owner[key] = byId.get(id);
  return mock;
}

function createValue(registry: Registry, metadata: MockMetadata): unknown {
  switch (metadata.type) {
    case 'object':
      return registry.realm.object();
    case 'array':
      return registry.realm.array();
    case 'regexp':
      return new registry.realm.RegExp('');
    case 'function':
      return createFunction(registry, metadata);
    case 'collection':
    case 'constant':
    case 'null':
    case 'undefined':
      return metadata.value;
    default:
      throw new Error(`Unrecognized type ${metadata.type ?? 'undefined type'}`);
  }
}

function createFunction(registry: Registry, metadata: MockMetadata): Mock {
  const methods = metadata.members?.prototype?.members ?? {};
  const mock = createMock(registry, {
    name: mockedName(metadata.name),
    length: metadata.length,
    // Each instance records its own calls, and passes them on to the prototype's mock.
    construct(instance) {
      for (const [key, member] of Object.entries(methods)) {
        if (member.type !== 'function') continue;
        const method = generateMock(registry, member) as Mock;
        method._protoImpl = instance[key] as UnknownFunction;
        instance[key] = method;
      }
    },
  });
  return metadata.mockImpl ? mock.mockImplementation(metadata.mockImpl as UnknownFunction) : mock;
}
