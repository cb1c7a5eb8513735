import { expect, test } from "vitest";
import { planConnections } from "./connections";

test("by default, two processes on a project leave one of 15 connections free", () => {
  expect(planConnections(undefined, false)).toEqual({ total: 7, pool: 5 });
});

test.each([
  [3, false, 1],
  [20, false, 18],
  [5, true, 1],
])("of %i connections (embedded: %s), %i are for queries", (total, isEmbedded, pool) => {
  expect(planConnections(total, isEmbedded)).toEqual({ total, pool });
});

test.each([
  [2, false, "at least 3"],
  [4, true, "at least 5"],
])("%i connections (embedded: %s) are refused", (total, isEmbedded, message) => {
  expect(() => planConnections(total, isEmbedded)).toThrow(message);
});
