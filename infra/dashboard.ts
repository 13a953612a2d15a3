import { type Alarm, AlarmStatusWidget, Dashboard, GraphWidget, type IMetric } from "aws-cdk-lib/aws-cloudwatch";
import type { Function as Lambda } from "aws-cdk-lib/aws-lambda";
import type { Construct } from "constructs";
import type { Metric as MetricName } from "../shared/jobs/runtime/runtime.ts";
import type { Functions } from "./functions.ts";
import { ownMetric } from "./metrics.ts";
import type { StackQueues } from "./queues.ts";
import { WORKERS } from "./sizes.ts";

/** It stays under 50 metrics, the size of a dashboard in CloudWatch's free tier. */
export function dashboardIn(scope: Construct, alarms: Alarm[], functions: Functions, queues: StackQueues): Dashboard {
  const graph = (title: string, left: IMetric[]): GraphWidget => new GraphWidget({ title, left, width: 8 });
  const own = (...names: MetricName[]): IMetric[] => names.map((name) => ownMetric(scope, name));
  const ofEach = (metric: (lambda: Lambda, label: string) => IMetric): IMetric[] =>
    Object.entries(functions).map(([name, lambda]) => metric(lambda, name));
  const ages = WORKERS.map((label) => queues[label].metricApproximateAgeOfOldestMessage({ label }));
  const errors = ofEach((lambda, label) => lambda.metricErrors({ label }));
  const throttles = ofEach((lambda, label) => lambda.metricThrottles({ label }));
  const durations = ofEach((lambda, label) => lambda.metricDuration({ label, statistic: "Maximum" }));
  return new Dashboard(scope, "Dashboard", {
    start: "-P1D",
    widgets: [
      [new AlarmStatusWidget({ title: "Alarms", alarms, width: 24 })],
      [
        graph("Runs and refusals", own("Runs", "MemberFailures", "FilesRefused")),
        graph("Mail", own("MailsSent", "MailsUndelivered")),
        graph("Seconds behind", own("OldestUnsentSeconds", "OldestUnjudgedSeconds")),
      ],
      [graph("Errors", errors), graph("Longest invocation", durations), graph("Oldest queued message", ages)],
      [graph("Throttles", throttles)],
    ],
  });
}
