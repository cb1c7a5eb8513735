// Stands in for the request that Next would supply, so that server actions and pages run without a build.
import { vi } from "vitest";

vi.mock("next/headers", async () => {
  const { currentVisit } = await import("./visitor");
  return {
    headers: async () => currentVisit().headers,
    cookies: async () => {
      const { cookies } = currentVisit();
      return {
        get: (name) => (cookies.has(name) ? { name, value: cookies.get(name) } : undefined),
        getAll: () => [...cookies].map(([name, value]) => ({ name, value })),
        set: (name, value) => (value ? cookies.set(name, value) : cookies.delete(name)),
      };
    },
  };
});

vi.mock("next/cache", () => ({ refresh: () => {} }));
