import { checkoutPath } from "@/lib/paths";
import { currentApp } from "@/server/platform/app";
import { shopperOf } from "@/server/platform/http/shopper-limit";
import { findCheckout } from "@/server/selling/checkout/find";
import { relayForm } from "@/server/selling/checkout/hand-off";

interface Context {
  params: Promise<{ id: string; attempt: string }>;
}

/** Reached by reopening a tab whose post never finished. */
export async function GET(_: Request, { params }: Context): Promise<Response> {
  return new Response(null, {
    status: 303,
    headers: { Location: checkoutPath(encodeURIComponent((await params).id)) },
  });
}

export async function POST(request: Request, context: Context): Promise<Response> {
  const { id, attempt: attemptId } = await context.params;
  const checkout = await findCheckout(currentApp(), id);
  const attempt = checkout?.attempts.find((candidate) => candidate.id === attemptId);
  if (!checkout || !attempt) return GET(request, context);
  const { status, location } = await relayForm(checkout, attempt, shopperOf(request.headers));
  return new Response(null, { status, headers: { Location: location, "Cache-Control": "no-store" } });
}
