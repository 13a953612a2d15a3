import { ListSubscriptionsByTopicCommand, SNSClient, type Subscription } from "@aws-sdk/client-sns";
import type { Connection } from "../../shared/jobs/runtime/clients.ts";
import { IMPATIENT } from "./timeouts.ts";

/** The subscriptions that a topic delivers to. One that is pending or deleted has a word in place of its ARN. */
export async function confirmedSubscriptions(TopicArn: string, connection: Connection = {}): Promise<Subscription[]> {
  const sns = new SNSClient({ ...connection, requestHandler: IMPATIENT });
  const subscriptions: Subscription[] = [];
  let NextToken: string | undefined;
  do {
    const page = await sns.send(new ListSubscriptionsByTopicCommand({ TopicArn, NextToken }));
    subscriptions.push(...(page.Subscriptions ?? []));
    NextToken = page.NextToken;
  } while (NextToken);
  return subscriptions.filter(({ SubscriptionArn }) => SubscriptionArn?.startsWith("arn:"));
}
