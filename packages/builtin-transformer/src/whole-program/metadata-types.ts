import type { Class, Program, TSType, TSTypeAnnotation } from 'oxc-parser';
import { nodesOf } from '../parse';

/** What class members and parameters have in common, as far as metadata goes. */
interface Member {
  kind?: string;
  decorators?: unknown[];
  typeAnnotation?: TSTypeAnnotation | null;
  returnType?: TSTypeAnnotation | null;
  params?: Member[];
  value?: Member | null;
  parameter?: Member;
  left?: Member;
}

function typeOf(member: Member): TSType | undefined {
  const inner = member.parameter ?? member.left;
  return inner ? typeOf(inner) : (member.typeAnnotation ?? member.returnType)?.typeAnnotation;
}

const isDecorated = (node: Member) => Boolean(node.decorators?.length);

/** The types that `emitDecoratorMetadata` turns into values. */
export function metadataTypes(program: Program): TSType[] {
  return nodesOf<Class>(program, 'ClassDeclaration', 'ClassExpression').flatMap((owner) =>
    (owner.body.body as Member[]).flatMap((member) => {
      const method = member.kind === undefined ? undefined : member.value;
      const params = method?.params ?? [];
      const subject = member.kind === 'constructor' ? (owner as Member) : member;
      if (![subject, ...params].some(isDecorated)) return [];
      return [method ?? member, ...params].flatMap((each) => typeOf(each) ?? []);
    }),
  );
}
