import { DescribeContinuousBackupsCommand, DescribeTimeToLiveCommand } from "@aws-sdk/client-dynamodb";
import type { Table } from "../../shared/keeping/table/table.ts";
import { type Diagnosis, ok, warning } from "./check.ts";

/** A restored table has neither setting, and the stack does not look after a table that it was given. */
export async function checkTable({ client, name: TableName }: Table): Promise<Diagnosis> {
  const expiry = (await client.send(new DescribeTimeToLiveCommand({ TableName }))).TimeToLiveDescription;
  const backups = (await client.send(new DescribeContinuousBackupsCommand({ TableName }))).ContinuousBackupsDescription;
  const off: string[] = [];
  if (!expiry?.TimeToLiveStatus?.startsWith("ENABL") || expiry.AttributeName !== "expires") off.push("time to live");
  if (backups?.PointInTimeRecoveryDescription?.PointInTimeRecoveryStatus !== "ENABLED")
    off.push("point-in-time recovery");
  if (off.length === 0) return ok("Old records expire, and the table can be restored.");
  return warning(`${TableName} has no ${off.join(" and no ")}. See Restoring in the runbook.`);
}
