import { kathmanduDay } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import type { LinkInput, PaymentLink } from "@/lib/schemas/link";
import { formFieldOf, type LinkFormInput, linkInputOf } from "@/lib/schemas/link-form";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { isSameName } from "./check";
import { assertNotPast, createLink, updateLink } from "./manage";
import { redrawPhoto, savePhoto } from "./photo";
import { getLink } from "./queries";

/** A row that was removed and added again under its name is the same variant, and its sales must not eat its new stock. */
function withEarlierSales({ variants = [] }: LinkInput, saved: PaymentLink): LinkInput["variants"] {
  const removed = saved.variants.filter((old) => !variants.some(({ id }) => id === old.id));
  return variants.map((variant) => {
    const sold = variant.id ? 0 : (removed.find(({ name }) => isSameName(name, variant.name))?.sold ?? 0);
    return { ...variant, stock: variant.stock == null ? null : variant.stock + sold };
  });
}

async function saveFields(tx: Tenant, form: LinkFormInput, id: string | undefined): Promise<string> {
  const input = linkInputOf(form);
  const hasPrice = [form, ...Object.values(form.variants)].some(({ amount }) => amount !== null);
  if (form.pricing === "fixed" && !hasPrice) throw invalid("amount", "amount is required.");
  if (id === undefined) return (await createLink(tx, input)).id;
  // The form shows only the day, so a time within it that was set through the API is left as it is.
  const saved = await getLink(tx, id);
  const before = saved.expires_at === null ? null : new Date(saved.expires_at);
  const isSameDay = before && form.expires_at && kathmanduDay(before) === kathmanduDay(form.expires_at);
  if (!isSameDay) assertNotPast(tx, form.expires_at);
  return (
    await updateLink(tx, id, {
      ...input,
      variants: withEarlierSales(input, saved),
      expires_at: isSameDay ? before : form.expires_at,
    })
  ).id;
}

/** Makes a link from the dashboard's form, or changes the one with that id: all of it, or nothing. Answers its id. */
export async function saveLinkForm(tenant: Tenant, form: LinkFormInput, id?: string): Promise<string> {
  const photo = form.photo ? await redrawPhoto(form.photo) : null;
  try {
    return await inTransaction(tenant, async (tx) => {
      const linkId = await saveFields(tx, form, id);
      if (photo || form.remove_photo) await savePhoto(tx, linkId, photo);
      return linkId;
    });
  } catch (error) {
    if (!(error instanceof AppError) || !error.details.param) throw error;
    const field = formFieldOf(form, error.details.param);
    throw invalid(field, error.message.replace(error.details.param, field));
  }
}
