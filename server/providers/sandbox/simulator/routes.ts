import { Hono } from "hono";
import { z } from "zod";
import { exactText, webUrl } from "@/lib/schemas/fields";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { badGateway, htmlAnswer, tabClosed, timedOut } from "@/server/providers/simulator-page";
import { listTakings, plainStatement, type Taking } from "@/server/providers/simulator-statement";
import { sessionPage, unknownSessionPage } from "./pages";
import { act, failed, openSession, type Session, standingAt } from "./session";

const REFERENCE_PREFIX = "SBX";
const sessionKey = (id: string): string => `session:${id}`;

const id = exactText(64);
const amount = z.int().positive();
const newSession = z.object({ id, amount, success_url: webUrl, failure_url: webUrl });
const newRefund = z.object({ id, amount, reference: id });

function hasMoney(session: Session, now: Date): boolean {
  return ["CAPTURED", "PARTLY_RETURNED"].includes(standingAt(session, now).status);
}

const routes = new Hono<{ Bindings: SimulatorHost }>();

routes.post("/sessions", async (c) => {
  const { data } = newSession.safeParse(await c.req.json().catch(() => null));
  const isNew = data && (await c.env.store.add(sessionKey(data.id), openSession(data, c.env.now())));
  return isNew ? c.json({ url: `${c.env.baseUrl}/pay/${data.id}` }, 201) : c.json({ status: "REFUSED" }, 400);
});

routes.get("/sessions/:id", async (c) => {
  const session = await c.env.store.get<Session>(sessionKey(c.req.param("id")));
  if (!session) return c.json({ status: "NOT_FOUND" }, 404);
  return c.json({
    ...standingAt(session, c.env.now()),
    amount: session.took ?? session.amount,
    reference: REFERENCE_PREFIX + session.id,
  });
});

routes.post("/refunds", async (c) => {
  const { data } = newRefund.safeParse(await c.req.json().catch(() => null));
  const session = data && (await c.env.store.get<Session>(sessionKey(data.reference.slice(REFERENCE_PREFIX.length))));
  const isGood = data && session && hasMoney(session, c.env.now()) && data.amount <= (session.took ?? session.amount);
  return isGood ? c.json({ status: "REFUNDED", id: data.id }) : c.json({ status: "REFUSED" }, 400);
});

routes.on(["GET", "POST"], "/pay/:id", async (c) => {
  const { store, now, baseUrl } = c.env;
  const session = await store.get<Session>(sessionKey(c.req.param("id")));
  if (!session) return c.html(unknownSessionPage(), 404);
  if (c.req.method === "GET") return c.html(sessionPage(session, now()));

  const form = new URLSearchParams(await c.req.text());
  const step = act(session, form, now());
  if ("complaint" in step) return c.html(sessionPage(session, now(), step.complaint), 400);
  await store.put(sessionKey(session.id), { ...step.session, triedAt: now().getTime() });
  const page = `${baseUrl}/pay/${session.id}`;
  switch (step.exit) {
    case "success":
      return form.get("action") === "pay_no_return"
        ? htmlAnswer("Sandbox", 200, tabClosed("Sandbox"))
        : c.redirect(session.success_url, 303);
    case "failure":
      return c.redirect(session.failure_url, 303);
    case "stay":
      return c.redirect(page, 303);
    case "bad_gateway":
      return badGateway("Sandbox", page);
    case "timeout":
      return timedOut("Sandbox", c.env, session.failure_url);
  }
});

function takingsOf(session: Session, now: Date): Taking[] {
  if (!hasMoney(session, now) && standingAt(session, now).status !== "RETURNED") return [];
  return [{ reference: REFERENCE_PREFIX + session.id, order: session.id, paisa: session.took ?? session.amount }];
}

export const sandboxSimulator: Simulator<{ base_url: string }> = {
  account: async (_, baseUrl) => ({ base_url: baseUrl }),
  fetch: (request, host) => routes.fetch(request, host),
  async statement(host) {
    const takings = await listTakings(host, (session: Session) => takingsOf(session, host.now()), sessionKey(""));
    return plainStatement(takings);
  },
  async decideHold({ store }, attempt, decision) {
    const session = await store.get<Session>(sessionKey(attempt.id));
    if (session?.standing.status !== "REVIEW") return false;
    await store.put(sessionKey(attempt.id), {
      ...session,
      standing: decision === "release" ? { status: "CAPTURED" } : failed("REJECTED"),
    });
    return true;
  },
  async reverse({ store, now }, attempt, extent) {
    const session = await store.get<Session>(sessionKey(attempt.id));
    if (!session || !hasMoney(session, now())) return false;
    const standing = { status: extent === "full" ? "RETURNED" : "PARTLY_RETURNED" } as const;
    await store.put<Session>(sessionKey(attempt.id), { ...session, standing, later: undefined });
    return true;
  },
};
