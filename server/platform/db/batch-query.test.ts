import { expect, onTestFinished, test, vi } from "vitest";
import { batchQuery } from "./batch-query";

/** Statements that end when the test says. */
function database() {
  const db = {};
  const runs = [];
  let began = Promise.withResolvers();
  const run = (items) => {
    const statement = { items, ...Promise.withResolvers() };
    runs.push(statement);
    began.resolve(statement);
    began = Promise.withResolvers();
    return statement.promise;
  };
  return { runs, ask: (item, purpose = "a") => batchQuery(db, purpose, item, run), nextRun: () => began.promise };
}

test("those who ask during a statement share the next, and never get the earlier result", async () => {
  const { runs, ask, nextRun } = database();
  const answers = [ask(1)];
  const first = await nextRun();
  answers.push(ask(2), ask(3));
  first.resolve(["one"]);
  (await nextRun()).resolve(["two", "three"]);
  expect(await Promise.all(answers)).toEqual(["one", "two", "three"]);
  expect(runs.map(({ items }) => items)).toEqual([[1], [2, 3]]);
});

test("a failure reaches only those who shared it, and another purpose does not wait", async () => {
  const { ask, nextRun } = database();
  const failing = expect(ask(1)).rejects.toThrow("lost");
  const first = await nextRun();
  const [later, other] = [ask(2), ask(3, "b")];
  (await nextRun()).resolve(["other"]);
  expect(await other).toBe("other");
  first.reject(new Error("lost"));
  (await nextRun()).resolve(["back"]);
  await failing;
  expect(await later).toBe("back");
});

test("a statement that never ends holds up the next for a second at most", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { ask, nextRun } = database();
  ask(1);
  await nextRun();
  const [later, second] = [ask(2), nextRun()];
  vi.advanceTimersByTime(1000);
  (await second).resolve(["two"]);
  expect(await later).toBe("two");
});
