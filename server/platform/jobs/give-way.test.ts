import { expect, test } from "vitest";
import { noteRequest, restAfter } from "./give-way";

test("bulk work rests only while requests are coming, and never for more than a second", () => {
  expect(restAfter(0, 1, 10)).toBe(0);
  noteRequest(5000);
  expect([restAfter(5000, 1, 5010), restAfter(2000, 1, 5010), restAfter(6000, 1, 6010)]).toEqual([40, 1000, 0]);
  expect(restAfter(5000, 4, 5010)).toBe(190);
});
