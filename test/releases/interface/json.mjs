const FORMS = [
  ["date", /^\d{4}-\d\d-\d\d$/],
  ["instant", /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/],
  ["expiry", /^20\d{4}$/],
];

/** Each field's path with its type, and each text of more than one word. The items of an array share a path. */
export function* describeJson(value, path = "$") {
  yield `${path}: ${typeOf(value)}`;
  if (typeof value === "string" && /\S\s+\S/.test(value)) yield `${path} says ${JSON.stringify(value)}`;
  if (Array.isArray(value)) for (const item of value) yield* describeJson(item, `${path}[]`);
  else if (typeOf(value) === "object")
    for (const [key, field] of Object.entries(value)) yield* describeJson(field, `${path}.${key}`);
}

function typeOf(value) {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  if (typeof value !== "string") return typeof value;
  return FORMS.find(([, form]) => form.test(value))?.[0] ?? "string";
}
