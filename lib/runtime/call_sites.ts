/** The innermost frames of the stack below `callee`. It is empty while V8 is already formatting another stack. */
export function call_sites(limit: number, callee: (...args: never[]) => unknown): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error as { prepareStackTrace?: unknown; stackTraceLimit: number };
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: limit });
  const trace: { stack?: NodeJS.CallSite[] | string } = {};
  Error.captureStackTrace(trace, callee);
  const { stack } = trace;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return Array.isArray(stack) ? stack : [];
}
