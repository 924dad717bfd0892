import type { Answer, DriverQuestions, FileQuestions } from '@quipt/page-protocol/internal';
import type { Question, Refusal, SourceQuestions } from '@quipt/page-protocol/internal';

export interface Respondents {
  sources: SourceQuestions;
  files: FileQuestions;
  driver: {
    [Name in keyof DriverQuestions]: (
      ...args: Parameters<DriverQuestions[Name]>
    ) => Promise<ReturnType<DriverQuestions[Name]>>;
  };
}

/** Who answers what. A page can call nothing else. */
const RESPONDENTS: { [Who in keyof Respondents]: (keyof Respondents[Who])[] } = {
  sources: [
    ...(['resolve', 'explainMissing', 'isBuiltin', 'isMapped', 'lookupPaths'] as const),
    ...(['mockNamed', 'mockBeside', 'module', 'json', 'isCovered', 'hasKnownTransformer'] as const),
    ...(['sourceMap', 'sourceText', 'debuggerMap'] as const),
  ],
  files: ['exists', 'read', 'readBytes', 'write', 'remove', 'saveInline', 'parse'],
  driver: ['act', 'matchScreenshot', 'takeCounts'],
};

function refusalOf(thrown: unknown): Refusal {
  const { name = 'Error', message = String(thrown), cause } = Object(thrown) as Partial<Error>;
  const plain = Object.entries(Object(thrown) as object).filter(([, value]) =>
    ['string', 'number', 'boolean'].includes(typeof value),
  );
  const reason = cause instanceof Error ? { cause: cause.message } : {};
  return { ...Object.fromEntries(plain), ...reason, name, message };
}

/** Puts a page's question to whoever can answer it. What they throw is an answer too. */
export async function answer([name, ...args]: Question, respondents: Respondents): Promise<Answer> {
  const everyone = Object.keys(RESPONDENTS) as (keyof Respondents)[];
  const who = everyone.find((each) => (RESPONDENTS[each] as string[]).includes(name));
  try {
    if (!who) throw new Error(`A page cannot ask for "${name}".`);
    const method = Reflect.get(respondents[who], name) as (...args: unknown[]) => unknown;
    return { value: await method.apply(respondents[who], args) };
  } catch (error) {
    return { error: refusalOf(error) };
  }
}
