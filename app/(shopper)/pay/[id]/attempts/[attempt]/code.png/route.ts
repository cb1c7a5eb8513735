import { toDecimalRupees } from "@/lib/money";
import { codeOf } from "@/server/money/payments/watch";
import { currentApp } from "@/server/platform/app";
import { codeImage } from "@/server/selling/checkout/code-image";
import { findCheckout } from "@/server/selling/checkout/find";

export async function GET(
  _: Request,
  { params }: { params: Promise<{ id: string; attempt: string }> },
): Promise<Response> {
  const { id, attempt: attemptId } = await params;
  const checkout = await findCheckout(currentApp(), id);
  const attempt = checkout?.attempts.find((candidate) => candidate.id === attemptId);
  const payload = checkout && attempt && codeOf(checkout, attempt, checkout.tenant.now());
  if (!payload) return new Response(null, { status: 404 });
  const png = await codeImage(currentApp(), { payload, sellerName: checkout.seller.name, amount: attempt.amount });
  return new Response(new Uint8Array(png), {
    headers: {
      "Content-Type": "image/png",
      "Content-Disposition": `attachment; filename="pay-Rs-${toDecimalRupees(attempt.amount)}.png"`,
      "Cache-Control": "no-store",
    },
  });
}
