// A valid call of every API route and every dashboard action. Several suites walk these, and each fails while a
// route or an action has no case. Each file here exports any of `routes`, `actions` and `pages`.
const files = Object.values(import.meta.glob(["./*.ts", "!./index.ts"], { eager: true }));

/** By route: `(shop) => ({ id?, body?, listed? })`, which makes what the call needs. `listed` is an id that a list must show. */
export const ROUTE_CASES = Object.assign({}, ...files.map((file) => file.routes));

/** By the action's name: `{ roles, modes?, spansModes?, input: (shop) => fields }`. `spansModes`: it acts on the merchant as a whole. */
export const ACTION_CASES = Object.assign({}, ...files.map((file) => file.actions));

/** By the path of a dashboard page about one object: `(shop) => ({ id })`. */
export const PAGE_CASES = Object.assign({}, ...files.map((file) => file.pages));

const actionFiles = Object.values(import.meta.glob("@/app/**/{dashboard,counter}/**/actions.ts", { eager: true }));

/** Every dashboard action, by name. */
export const ACTIONS = Object.assign({}, ...actionFiles);

export function fill(route, id) {
  return route.replace("{id}", id);
}
