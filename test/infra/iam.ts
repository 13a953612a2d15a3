// As much of IAM's evaluation as the stack's policies use. Anything else throws, so that it cannot pass unread.

const list = (value) => [value].flat();

/** `*` and `?` are wildcards, and a star in a policy variable is a star. */
function like(pattern, text) {
  const source = pattern.replace(/\$\{\*\}|[^\w]/g, (part) =>
    part === "*" ? ".*" : part === "?" ? "." : `\\${part.length > 1 ? "*" : part}`,
  );
  return new RegExp(`^${source}$`, "s").test(text);
}

const OPERATORS = {
  Bool: (wanted, given) => wanted.includes(given),
  Null: (wanted, given) => wanted.includes(String(given === undefined)),
  ArnEquals: (wanted, given) => wanted.includes(given),
  StringEquals: (wanted, given) => wanted.includes(given),
  StringNotEquals: (wanted, given) => !wanted.includes(given),
  ArnNotLike: (wanted, given) => !OPERATORS.StringLike(wanted, given),
  StringLike: (wanted, given) => given !== undefined && wanted.some((pattern) => like(pattern, given)),
  "ForAllValues:StringLike": (wanted, given = []) => given.every((one) => OPERATORS.StringLike(wanted, one)),
};

/** Whether a statement speaks of a call: `{ action, resource, context, service }`. The keys of a context are in lower case. */
export function covers({ Effect: _, Sid: __, Principal, Action, Resource = "*", Condition = {}, ...rest }, call) {
  if (Object.keys(rest).length > 0) throw new Error(`Cannot evaluate ${Object.keys(rest)}.`);
  return (
    (!Principal?.Service || Principal.Service === call.service) &&
    list(Action).some((pattern) => like(pattern, call.action)) &&
    list(Resource).some((pattern) => like(pattern, call.resource ?? "*")) &&
    Object.entries(Condition).every(([operator, keys]) =>
      Object.entries(keys).every(([key, wanted]) =>
        OPERATORS[operator](list(wanted), call.context?.[key.toLowerCase()]),
      ),
    )
  );
}

export function allows(statements, call) {
  const effects = statements.filter((statement) => covers(statement, call)).map(({ Effect }) => Effect);
  return effects.includes("Allow") && !effects.includes("Deny");
}

/** Each action, on each resource, that the statements allow and that none of the calls needed. */
export function unused(statements, calls) {
  return statements
    .flatMap((whole) =>
      list(whole.Action).flatMap((Action) => list(whole.Resource).map((Resource) => ({ ...whole, Action, Resource }))),
    )
    .filter((single) => !calls.some((call) => covers(single, call)))
    .map(({ Action, Resource }) => `${Action} on ${Resource}`);
}
