import { DefinitionError, UsageError } from '../errors/errors.js';
import type { Meta } from '../reflection/meta.js';
import type { Invocation } from './invocation.js';
import { DETACHED, hostProcess, type RunOptions } from './io.js';
import { Session } from './session.js';
import { unlessStalled } from './stall.js';
import { argsOf, constructAll, gather, throwIssues } from './steps.js';

export interface ProcessedArgv {
  /** What the constructor would be given: merged from every source, and not yet checked. */
  readonly values: Record<string, unknown>;
  readonly argv: readonly string[];
  readonly extraArgv: readonly string[];
  readonly invocation: Invocation;
}

export async function main(meta: Meta, options: RunOptions = {}): Promise<number> {
  const session = new Session(meta, 'main', options);
  const host: { exitCode?: unknown } = hostProcess() ?? {};
  const detached = DETACHED in options;
  if (!detached) host.exitCode = undefined;
  const earlierCode = host.exitCode;

  let code: number;
  try {
    const result = await unlessStalled(execute(session, options), () => {
      // What a program writes to a closed pipe never drains.
      if (!session.readerLeft) throw new Error('run() never finished: nothing is left for it to wait for');
    });
    await session.flush();
    code = exitCodeOf(result) ?? (host.exitCode === earlierCode ? 0 : Number(host.exitCode ?? 0));
  } catch (error) {
    code = await session.report(error);
  }
  await session.close();
  code = session.interruption.exitCode ?? code;
  host.exitCode = detached ? earlierCode : code;
  return code;
}

async function execute(session: Session, options: RunOptions): Promise<unknown> {
  const { root, run } = session;
  await gather(root, options.defaults);
  if (root.finished) return run.exitCode;
  constructAll(root, run);
  const { instance, meta } = session.deepest;
  const program = instance as { run?: unknown };
  if (typeof program.run !== 'function')
    throw new DefinitionError('missing-method', `${meta.label} has no run() method`);
  return program.run(run.io);
}

function exitCodeOf(result: unknown): number | undefined {
  if (typeof result !== 'number' || !Number.isInteger(result)) return undefined;
  // The system keeps eight bits, so 256 failures would read as success.
  return result >= 0 && result <= 255 ? result : 1;
}

export async function newWithOptions(meta: Meta, options: RunOptions = {}): Promise<unknown> {
  return prepare(new Session(meta, 'newWithOptions', options), options, ({ root, run }) => {
    constructAll(root, run);
    return root.instance;
  });
}

export async function processArgv(meta: Meta, options: RunOptions = {}): Promise<ProcessedArgv> {
  return prepare(new Session(meta, 'processArgv', options), options, ({ root, run, deepest }) => {
    const [values = {}] = root.chain.map(argsOf);
    throwIssues(run);
    return { values, argv: run.io.argv, extraArgv: deepest.extraArgv, invocation: root };
  });
}

/** Gives the caller a result, or rejects. When a plugin has answered the user instead, the process ends. */
async function prepare<Result>(session: Session, options: RunOptions, last: (session: Session) => Result) {
  let exitCode: number | undefined;
  let reason: unknown;
  try {
    await gather(session.root, options.defaults);
    exitCode = session.run.exitCode;
    if (exitCode === undefined) return last(session);
    await session.flush().catch(async (error) => {
      exitCode = await session.report(error);
    });
    reason = new UsageError('the command line was answered without an instance', { code: 'finished' });
  } catch (error) {
    const failure = error instanceof UsageError ? await session.fail(error) : undefined;
    if (!failure?.finished) throw error;
    [exitCode, reason] = [failure.exitCode, error];
  } finally {
    await session.close();
  }
  if (options.exit) options.exit(exitCode);
  else hostProcess()?.exit(exitCode);
  throw reason;
}
