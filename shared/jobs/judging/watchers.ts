import type { Watcher } from "../../watching/episodes/watcher.ts";
import { deadlineWatcher } from "../../watching/watchers/deadlines.ts";
import { deliveryWatcher } from "../../watching/watchers/delivery/delivery.ts";
import { exemptionWatcher } from "../../watching/watchers/exemptions.ts";
import { feedWatcher } from "../../watching/watchers/feeds.ts";
import { findingWatcher } from "../../watching/watchers/findings/findings.ts";
import { heartbeatWatcher } from "../../watching/watchers/heartbeat.ts";
import { rulebookWatcher } from "../../watching/watchers/rulebook.ts";
import { assignmentWatcher } from "./assignment.ts";
import { briefingWatcher, operatorBriefingWatcher } from "./briefings.ts";

export const MEMBER_WATCHERS: readonly Watcher[] = [
  findingWatcher,
  assignmentWatcher,
  deliveryWatcher,
  deadlineWatcher,
  feedWatcher,
  exemptionWatcher,
  briefingWatcher,
];

export const OPERATOR_WATCHERS: readonly Watcher[] = [
  assignmentWatcher,
  deliveryWatcher,
  rulebookWatcher,
  heartbeatWatcher,
  operatorBriefingWatcher,
];
