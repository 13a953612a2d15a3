import { Duration, Fn, RemovalPolicy, Stack, Validations } from "aws-cdk-lib";
import { AttributeType, BillingMode, type ITable, Table } from "aws-cdk-lib/aws-dynamodb";
import { AnyPrincipal, Effect, PolicyDocument, PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import {
  BlockPublicAccess,
  Bucket,
  BucketEncryption,
  BucketPolicy,
  type CfnBucket,
  EventType,
  type IBucket,
  ObjectOwnership,
  StorageClass,
} from "aws-cdk-lib/aws-s3";
import { SqsDestination } from "aws-cdk-lib/aws-s3-notifications";
import type { IQueue } from "aws-cdk-lib/aws-sqs";
import type { Construct, IDependable } from "constructs";

// The ids "Table" and "Inbox" are part of the logical ids. Under another, CloudFormation would start an empty one.

/** Kept when the stack goes, but not when the deployment that made it is rolled back. */
export const ONCE_DEPLOYED = RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE;

export function tableIn(scope: Construct, existing?: ITable | string, deletionProtection?: boolean): ITable {
  if (existing) return typeof existing === "string" ? Table.fromTableName(scope, "ExistingTable", existing) : existing;
  return new Table(scope, "Table", {
    partitionKey: { name: "pk", type: AttributeType.STRING },
    sortKey: { name: "sk", type: AttributeType.STRING },
    billingMode: BillingMode.PAY_PER_REQUEST,
    timeToLiveAttribute: "expires",
    pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
    resourcePolicy: new PolicyDocument({ statements: [onlyCloudFormationDeletes(Stack.of(scope))] }),
    deletionProtection,
    removalPolicy: ONCE_DEPLOYED,
  });
}

/** Protection from the first minute. DynamoDB's own has to wait, since it would stop that rollback too. */
function onlyCloudFormationDeletes({ synthesizer }: Stack): PolicyStatement {
  const denial = new PolicyStatement({
    effect: Effect.DENY,
    principals: [new AnyPrincipal()],
    actions: ["dynamodb:DeleteTable"],
    resources: ["*"],
    conditions: { StringNotEquals: { "aws:CalledViaFirst": "cloudformation.amazonaws.com" } },
  });
  // IAM sets that key only when CloudFormation uses its caller's credentials, so a role of its own must be named.
  const role = synthesizer.cloudFormationExecutionRole?.replace(/\$\{(AWS::\w+)\}/g, (_, name) => Fn.ref(name));
  if (role) denial.addCondition("ArnNotLike", { "aws:PrincipalArn": role });
  return denial;
}

/** Uploads that could not be read back. S3 refuses them at once, where the sender sees it. */
const UNREADABLE = [
  { StringLike: { "s3:x-amz-server-side-encryption": "aws:kms*" } },
  { Null: { "s3:x-amz-server-side-encryption-customer-algorithm": "false" } },
  { StringEquals: { "s3:x-amz-storage-class": ["GLACIER", "DEEP_ARCHIVE"] } },
];

/**
 * No event outlives a month, so a file is then only a record. This class costs a sixth, and is still read at once.
 * It bills any file as 128 KB or more, so S3 leaves smaller ones where they are.
 */
const ARCHIVE = { storageClass: StorageClass.GLACIER_INSTANT_RETRIEVAL, transitionAfter: Duration.days(30) };

/** The bucket that files arrive in. It tells `queue` of each. */
export function inboxIn(scope: Construct, queue: IQueue, retentionYears: number): Bucket {
  const retention = Duration.days(retentionYears * 366);
  const inbox = new Bucket(scope, "Inbox", {
    blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
    encryption: BucketEncryption.S3_MANAGED,
    enforceSSL: true,
    // A file from a member's own account belongs to this one, which can then read it.
    objectOwnership: ObjectOwnership.BUCKET_OWNER_ENFORCED,
    versioned: true,
    removalPolicy: ONCE_DEPLOYED,
    lifecycleRules: [
      {
        expiration: retention,
        // S3 counts this from when a version is replaced or expires. Less would lose a file that is replaced daily.
        noncurrentVersionExpiration: retention,
        transitions: [ARCHIVE],
        noncurrentVersionTransitions: [ARCHIVE],
        abortIncompleteMultipartUploadAfter: Duration.days(7),
      },
    ],
  });
  Validations.of(inbox).acknowledge({
    id: "AwsSolutions-S1",
    reason: "Every upload is kept as a version and recorded in the table. Access logs are left to the account's trail.",
  });

  refuseUnreadable(inbox);
  announceFiles(inbox, queue);
  return inbox;
}

/** An inbox that an earlier stack left. Its policy went with that stack, so it gets one again. */
export function attachInbox(scope: Construct, queue: IQueue, existing: IBucket | string): IBucket {
  const inbox = typeof existing === "string" ? Bucket.fromBucketName(scope, "ExistingInbox", existing) : existing;
  inbox.policy ??= new BucketPolicy(scope, "InboxPolicy", { bucket: inbox });
  refuseUnreadable(inbox);
  inbox.addToResourcePolicy(
    new PolicyStatement({
      effect: Effect.DENY,
      principals: [new AnyPrincipal()],
      actions: ["s3:*"],
      resources: [inbox.bucketArn, inbox.arnForObjects("*")],
      conditions: { Bool: { "aws:SecureTransport": "false" } },
    }),
  );
  // CloudFormation cannot change a bucket that it does not own, so CDK deploys a function that does.
  inbox.addEventNotification(EventType.OBJECT_CREATED, new SqsDestination(queue));
  return inbox;
}

function refuseUnreadable(inbox: IBucket): void {
  for (const conditions of UNREADABLE) {
    inbox.addToResourcePolicy(
      new PolicyStatement({
        effect: Effect.DENY,
        principals: [new AnyPrincipal()],
        actions: ["s3:PutObject"],
        resources: [inbox.arnForObjects("*")],
        conditions,
      }),
    );
  }
}

function announceFiles(inbox: Bucket, queue: IQueue): void {
  // S3 tests the queue as it creates the bucket, so the policy comes first and cannot name the bucket.
  const { policyDependable } = queue.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal("s3.amazonaws.com")],
      actions: ["sqs:SendMessage"],
      resources: [queue.queueArn],
      conditions: { StringEquals: { "aws:SourceAccount": Stack.of(inbox).account } },
    }),
  );
  // addEventNotification would deploy a function of its own, with rights over every bucket.
  const resource = inbox.node.defaultChild as CfnBucket;
  resource.notificationConfiguration = {
    queueConfigurations: [{ event: EventType.OBJECT_CREATED, queue: queue.queueArn }],
  };
  resource.node.addDependency(policyDependable as IDependable);
}
