import { sha256 } from "@/server/platform/crypto/digest";

export interface Dice {
  /** From `min` to `max`, both included. */
  between(min: number, max: number): number;
  chance(probability: number): boolean;
  pick<T>(choices: readonly T[]): T;
}

/** The same seed and name give the same throws. Each user has its own name, so that none shifts another's. */
export function diceFor(seed: number, name: string): Dice {
  let throws = 0;
  const next = (): number => sha256(`${seed} ${name} ${throws++}`).readUInt32BE() / 2 ** 32;
  const between = (min: number, max: number): number => min + Math.floor(next() * (max - min + 1));
  return {
    between,
    chance: (probability) => next() < probability,
    pick(choices) {
      const choice = choices[between(0, choices.length - 1)];
      if (choice === undefined) throw new Error("There is nothing to pick from.");
      return choice;
    },
  };
}
