import middy from "@middy/core";
import type { Context } from "aws-lambda";
import type { Runtime } from "../../shared/jobs/runtime/runtime.ts";
import { runtimeFromEnvironment } from "./environment.ts";

/** The local runner and the tests pass a runtime of their own. In AWS it comes from the environment. */
export type Invocation = Partial<Context> & { runtime?: Runtime };

export type Handler<Event, Result> = (event: Event, context: Invocation) => Promise<Result>;

let deployed: Runtime | undefined;

const withRuntime: middy.MiddlewareObj<unknown, unknown, Error, Context & Invocation> = {
  before({ context }) {
    if (context.runtime) return;
    deployed ??= runtimeFromEnvironment();
    context.runtime = deployed;
  },
};

/** It returns nothing, so the invocation still fails, and Lambda's retries and alarms see it. */
const logFailure: middy.MiddlewareObj<unknown, unknown, Error, Context & Invocation> = {
  onError({ context, error }) {
    context.runtime?.monitor.log("failed", { error: error?.name, message: error?.message });
  },
};

export function handlerOf<Event, Result>(
  work: (event: Event, runtime: Runtime) => Promise<Result>,
): Handler<Event, Result> {
  const wrapped = middy<Event, Result, Error, Context & Invocation>()
    .use(withRuntime)
    .use(logFailure)
    .handler((event, context) => work(event, context.runtime as Runtime));
  return wrapped as Handler<Event, Result>;
}
