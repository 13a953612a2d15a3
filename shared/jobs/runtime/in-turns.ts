/** Maps in order, with at most `width` calls under way. After a failure it waits for those, and starts no more. */
export async function inTurns<From, To>(
  values: readonly From[],
  width: number,
  map: (value: From) => Promise<To>,
): Promise<To[]> {
  const results: To[] = [];
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < values.length && failures.length === 0) {
      const index = next++;
      try {
        results[index] = await map(values[index] as From);
      } catch (error) {
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: width }, work));
  if (failures.length > 0) throw failures[0];
  return results;
}
