/** Flags that make Node run something other than the given file. */
const SCRIPT_FLAG = /^(-e|-p|-pe|--eval|--print|--input[-_]type)$/;
const PORT_FLAG = /^--(inspect[-_]port|debug[-_]port)$/;
const DEBUG_FLAG = /^--(inspect([-_](brk|wait|brk[-_]node))?|debug([-_]brk)?)$/;

/**
 * The Node flags that a child should inherit. `-e`, `-p` and `--input-type` would have it run the
 * host's script again, forking without end, and the debug flags would have it fight for the port.
 */
export function childExecArgv(execArgv: readonly string[] = process.execArgv): string[] {
  const kept: string[] = [];
  for (let index = 0; index < execArgv.length; index++) {
    const argument = execArgv[index]!;
    const flag = argument.split('=', 1)[0]!;
    if (SCRIPT_FLAG.test(flag) || PORT_FLAG.test(flag)) {
      // Node takes no value that starts with a dash, so `-p -e code` is two flags.
      if (flag === argument && !execArgv[index + 1]?.startsWith('-')) index++;
    } else if (!DEBUG_FLAG.test(flag)) {
      kept.push(argument);
    }
  }
  return kept;
}
