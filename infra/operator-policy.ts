import { Stack, Validations } from "aws-cdk-lib";
import { ManagedPolicy, PolicyStatement, type PolicyStatementProps } from "aws-cdk-lib/aws-iam";
import type { Construct } from "constructs";
import { OPERATORS_PREFIX } from "../shared/jobs/inbox/inbox-keys.ts";
import type { Functions, Resources } from "./functions.ts";

/** The calls that the command line makes with `--stack`. It can rewrite no journal, snapshot or mail record. */
export function operatorPolicyIn(
  scope: Construct,
  functions: Functions,
  { table, inbox, alarmTopic }: Resources,
): ManagedPolicy {
  const inPartitions = (action: string, ...partitions: string[]): PolicyStatementProps => ({
    actions: [action],
    resources: [table.tableArn],
    conditions: { "ForAllValues:StringLike": { "dynamodb:LeadingKeys": partitions } },
  });
  const statements: PolicyStatementProps[] = [
    { actions: ["cloudformation:DescribeStacks"], resources: [Stack.of(scope).stackId] },
    { actions: ["dynamodb:GetItem", "dynamodb:Query"], resources: [table.tableArn] },
    { actions: ["dynamodb:DescribeTimeToLive", "dynamodb:DescribeContinuousBackups"], resources: [table.tableArn] },
    { actions: ["sns:ListSubscriptionsByTopic"], resources: [alarmTopic.topicArn] },
    inPartitions("dynamodb:PutItem", "signals#*"),
    inPartitions("dynamodb:DeleteItem", "undelivered"),
    { actions: ["s3:PutObject"], resources: [inbox.arnForObjects(`${OPERATORS_PREFIX}*`)] },
    { actions: ["lambda:InvokeFunction"], resources: [functions.tick.functionArn, functions.watchdog.functionArn] },
    {
      actions: [
        "ses:GetAccountSendingEnabled",
        "ses:GetIdentityVerificationAttributes",
        "ses:GetSendQuota",
        "cloudwatch:DescribeAlarms",
        "scheduler:ListSchedules",
      ],
      resources: ["*"],
    },
  ];
  const policy = new ManagedPolicy(scope, "OperatorPolicy", {
    description: "What the lotwatch command line needs to act on this stack",
    statements: statements.map((statement) => new PolicyStatement(statement)),
  });
  Validations.of(policy).acknowledge({
    id: "AwsSolutions-IAM5",
    reason: "An operator names files freely under operators/, and the read-only calls of `doctor` take no resource.",
  });
  return policy;
}
