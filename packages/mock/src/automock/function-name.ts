const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/** Jest turns the name of an automocked function into an identifier, and snapshots record that. */
export function mockedName(name: unknown): string | undefined {
  if (typeof name !== 'string') return undefined;
  const bare = name.replace(/^(?:bound )+/, '');
  const identifier = bare.replace(/[^A-Za-z\d\x80-\uffff]|\s/g, '$');
  const prefix = RESERVED.test(bare) || /^\d/.test(bare) ? '$' : '';
  return (bare === name ? '' : 'bound ') + prefix + identifier;
}
