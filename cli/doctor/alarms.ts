import { CloudWatchClient, type MetricAlarm, paginateDescribeAlarms } from "@aws-sdk/client-cloudwatch";
import { confirmedSubscriptions } from "../../functions/lambda/subscribers.ts";
import { MINUTE } from "../../shared/terms/instant.ts";
import type { Deployment } from "../targets/stack.ts";
import { type Checks, ok, problem, warning } from "./check.ts";

/** These take silence for trouble, so they fire on a new stack until its first tick and watchdog have been measured. */
const ON_SILENCE = ["NoRuns", "Unjudged"];
const FIRST_MEASURES = 40 * MINUTE;

/** An alarm notifies only when it changes, so one that fired before anyone had subscribed is seen only here. */
export function alarmChecks({ name, createdAt, outputs, runtime }: Deployment): Checks {
  return {
    async subscriptions() {
      const confirmed = (await confirmedSubscriptions(outputs.alarms)).map(({ Endpoint = "" }) =>
        Endpoint.toLowerCase(),
      );
      const missing = runtime.config.operators.filter((address) => !confirmed.includes(address.toLowerCase()));
      if (missing.length === 0) return ok("Every operator gets the alarms.");
      const cure =
        "Follow the link in SNS's mail. It lasts 48 hours, and this sends another: " +
        `aws sns subscribe --topic-arn ${outputs.alarms} --protocol email --notification-endpoint ${missing[0]}`;
      if (confirmed.length === 0) return problem(`No one is subscribed to the alarms. ${cure}`);
      return warning(`The alarms do not reach ${missing.join(", ")}. ${cure}`);
    },

    async alarms() {
      const alarms = await alarmsOf(name, outputs.alarms);
      const named = (test: (alarm: MetricAlarm) => boolean): string[] =>
        alarms.filter(test).map(({ AlarmName = "" }) => AlarmName.slice(name.length + 1));
      const muted = named(({ ActionsEnabled }) => ActionsEnabled === false);
      const firing = named(({ StateValue }) => StateValue === "ALARM");
      const isNew = runtime.now() - createdAt < FIRST_MEASURES;
      if (alarms.length === 0) return problem("The stack's alarms are gone. Its drift in CloudFormation says which.");
      if (firing.some((alarm) => !isNew || !ON_SILENCE.includes(alarm)))
        return problem(`In ALARM: ${firing.join(", ")}. The runbook has an entry for each.`);
      if (muted.length > 0) return problem(`Switched off: ${muted.join(", ")}. Enable their actions in CloudWatch.`);
      if (firing.length > 0) return warning(`In ALARM until the first runs have been measured: ${firing.join(", ")}.`);
      return ok(`None of the ${alarms.length} alarms is firing.`);
    },
  };
}

/** Another stack's name may start with this one's, so the topic decides. */
async function alarmsOf(stack: string, topic: string): Promise<MetricAlarm[]> {
  const alarms: MetricAlarm[] = [];
  for await (const page of paginateDescribeAlarms({ client: new CloudWatchClient() }, { AlarmNamePrefix: `${stack}-` }))
    alarms.push(...(page.MetricAlarms ?? []));
  return alarms.filter(({ AlarmActions }) => AlarmActions?.includes(topic));
}
