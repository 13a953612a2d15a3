import { Duration, Stack } from "aws-cdk-lib";
import { Metric } from "aws-cdk-lib/aws-cloudwatch";
import type { Construct } from "constructs";
import { METRIC_DIMENSION, METRIC_NAMESPACE } from "../functions/lambda/variables.ts";
import type { Metric as MetricName } from "../shared/jobs/runtime/runtime.ts";

/** One of the metrics that the functions write to their log. An age is taken at its worst, and a count is added up. */
export function ownMetric(scope: Construct, metricName: MetricName, minutes = 15): Metric {
  return new Metric({
    namespace: METRIC_NAMESPACE,
    metricName,
    dimensionsMap: { [METRIC_DIMENSION]: Stack.of(scope).stackName },
    statistic: metricName.endsWith("Seconds") ? "Maximum" : "Sum",
    period: Duration.minutes(minutes),
  });
}
