import { expect, test } from "vitest";
import { noteRequest, restAfter } from "./give-way";

test("bulk work rests only while requests are coming, and never for more than a second", () => {
  expect(restAfter(0, 10)).toBe(0);
  noteRequest(5000);
  expect([restAfter(5000, 5010), restAfter(2000, 5010), restAfter(6000, 6010)]).toEqual([40, 1000, 0]);
});
