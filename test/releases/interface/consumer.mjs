// Uses the built package by its name, in a release's folder, and prints a line for each thing that it finds.
import { App, Stack } from "aws-cdk-lib";
import * as library from "lotwatch";
import * as cdk from "lotwatch/cdk";
import { describeJson } from "./json.mjs";

const STATEFUL = /^AWS::(DynamoDB::Table|S3::Bucket|SQS::Queue|SNS::Topic|Logs::LogGroup)$/;

function printExports(name, module) {
  for (const [key, value] of Object.entries(module)) console.log(`${name} exports ${key}: ${typeof value}`);
}

function printResult(name, result) {
  for (const line of describeJson(JSON.parse(JSON.stringify(result)))) console.log(`${name} | ${line}`);
}

async function printEngine() {
  const engine = library.ruleEngine({ config: "lotwatch.yaml" });
  const at = "2017-03-09T09:05";
  printResult("check alpha", await engine.check({ positions: "alpha.csv", at }));
  printResult("check beta", await engine.check({ positions: "beta.csv", openInterest: "oi.csv", at }));
  printResult("check expired", await engine.check({ positions: "check/positions.csv", at }));
  printResult("limits", engine.limits("EBM", "201703"));
  printResult("deadlines", engine.deadlines("ULB", "201703"));
  for (const request of [
    { positions: "broken.csv", at },
    { positions: "alpha.csv", at: "soon" },
    { positions: [{}], at },
  ]) {
    const error = await engine.check(request).catch((thrown) => thrown);
    console.log(`check refuses | InputError ${error instanceof library.InputError}: ${JSON.stringify(error.message)}`);
  }
}

function printStack() {
  const context = { "aws:cdk:disable-asset-staging": true };
  const app = new App({ outdir: "cdk.out", context, builtinCloudFormationValidation: false });
  const stack = new Stack(app, "Lotwatch");
  const construct = new cdk.Lotwatch(stack, "Lotwatch", { config: "lotwatch.yaml", logRetention: 7 });
  for (const name of ["table", "inbox", "alarmTopic", "operatorPolicy", "grantMemberUpload", "grantOperatorUpload"])
    console.log(`construct has ${name}: ${typeof construct[name]}`);
  const { Resources, Outputs } = app.synth().getStackArtifact(stack.artifactId).template;
  for (const name of Object.keys(Outputs)) console.log(`stack output ${name}`);
  for (const [id, { Type, Properties, DeletionPolicy }] of Object.entries(Resources)) {
    // The two differ only when the deployment that made the resource is rolled back.
    const onDeletion = DeletionPolicy === "RetainExceptOnCreate" ? "Retain" : DeletionPolicy;
    if (STATEFUL.test(Type)) console.log(`${Type} ${id}, on deletion ${onDeletion}`);
    if (Type === "AWS::DynamoDB::Table") console.log(`${id} keys ${JSON.stringify(Properties.KeySchema)}`);
    if (Type === "AWS::Logs::LogGroup") console.log(`${id} keeps ${Properties.RetentionInDays} days`);
  }
}

printExports("lotwatch", library);
printExports("lotwatch/cdk", cdk);
await printEngine();
printStack();
