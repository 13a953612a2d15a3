import type { SQSEvent } from "aws-lambda";
import { sendMail } from "../shared/jobs/running/member.ts";
import type { SendJob } from "../shared/jobs/runtime/runtime.ts";
import { handlerOf } from "./lambda/handler.ts";
import { eachMessage } from "./lambda/queues.ts";

/** From the send queue: briefings, and tries after a failure. */
export const handler = handlerOf<SQSEvent, void>((event, runtime) =>
  eachMessage<SendJob>(event, (job) => sendMail(runtime, job)),
);
