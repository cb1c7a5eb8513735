import { expect, test } from "vitest";
import { batchQuery } from "./batch-query";

/** Statements that end when the test says. */
function database() {
  const db = {};
  const runs = [];
  let began = Promise.withResolvers();
  const run = (size) => {
    const statement = { size, ...Promise.withResolvers() };
    runs.push(statement);
    began.resolve(statement);
    began = Promise.withResolvers();
    return statement.promise;
  };
  return { runs, ask: (purpose = "a") => batchQuery(db, purpose, run), nextRun: () => began.promise };
}

test("those who ask during a statement share the next, and never get the earlier result", async () => {
  const { runs, ask, nextRun } = database();
  const answers = [ask()];
  const first = await nextRun();
  answers.push(ask(), ask());
  first.resolve("before");
  (await nextRun()).resolve("after");
  expect(await Promise.all(answers)).toEqual([
    { result: "before", remaining: 0 },
    { result: "after", remaining: 1 },
    { result: "after", remaining: 0 },
  ]);
  expect(runs.map(({ size }) => size)).toEqual([1, 2]);
});

test("a failure reaches only those who shared it, and another purpose does not wait", async () => {
  const { ask, nextRun } = database();
  const failing = expect(ask()).rejects.toThrow("lost");
  const first = await nextRun();
  const [later, other] = [ask(), ask("b")];
  (await nextRun()).resolve("other");
  expect((await other).result).toBe("other");
  first.reject(new Error("lost"));
  (await nextRun()).resolve("back");
  await failing;
  expect((await later).result).toBe("back");
});
