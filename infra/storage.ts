import { Duration, RemovalPolicy, Stack, Validations } from "aws-cdk-lib";
import { AttributeType, BillingMode, Table } from "aws-cdk-lib/aws-dynamodb";
import { AnyPrincipal, Effect, PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import {
  BlockPublicAccess,
  Bucket,
  BucketEncryption,
  type CfnBucket,
  EventType,
  ObjectOwnership,
  StorageClass,
} from "aws-cdk-lib/aws-s3";
import type { IQueue } from "aws-cdk-lib/aws-sqs";
import type { Construct, IDependable } from "constructs";

// The ids "Table" and "Inbox" are part of the logical ids. Under another, CloudFormation would start an empty one.

export function tableIn(scope: Construct): Table {
  return new Table(scope, "Table", {
    partitionKey: { name: "pk", type: AttributeType.STRING },
    sortKey: { name: "sk", type: AttributeType.STRING },
    billingMode: BillingMode.PAY_PER_REQUEST,
    timeToLiveAttribute: "expires",
    pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
    deletionProtection: true,
    removalPolicy: RemovalPolicy.RETAIN,
  });
}

/** Uploads that could not be read back. S3 refuses them at once, where the sender sees it. */
const UNREADABLE = [
  { StringLike: { "s3:x-amz-server-side-encryption": "aws:kms*" } },
  { Null: { "s3:x-amz-server-side-encryption-customer-algorithm": "false" } },
  { StringEquals: { "s3:x-amz-storage-class": ["GLACIER", "DEEP_ARCHIVE"] } },
];

/** No event outlives a month, so a file is then only a record. This class costs a sixth, and is still read at once. */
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
    removalPolicy: RemovalPolicy.RETAIN,
    lifecycleRules: [
      {
        expiration: retention,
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
  announceFiles(inbox, queue);
  return inbox;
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
