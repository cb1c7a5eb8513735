// A parent's phone, at the pages of invoices and accounts.
import { renderToStaticMarkup } from "react-dom/server";
import CheckoutPage from "@/app/(shopper)/pay/[id]/page";
import { payAccount } from "@/app/(shopper)/pay/account/[token]/actions";
import PortalPage from "@/app/(shopper)/pay/account/[token]/page";
import BackPage from "@/app/(shopper)/pay/account/back/[id]/page";
import { payInvoice } from "@/app/(shopper)/pay/invoice/[id]/actions";
import InvoicePage from "@/app/(shopper)/pay/invoice/[id]/page";
import { LOCALE_HEADER } from "@/lib/locale";
import { newVisitor } from "./visitor";

export const tokenOf = ({ portal_url }) => portal_url.split("/").at(-1);

/** Each page comes back as its `html`, and as its `text` with a "|" wherever there were tags. */
export function newPayer(locale = "en") {
  const visitor = newVisitor();
  visitor.headers.set(LOCALE_HEADER, locale);
  async function open(page, params = {}, query = {}) {
    const answer = await visitor.run(() =>
      page({ params: Promise.resolve(params), searchParams: Promise.resolve(query) }),
    );
    if (answer.redirect) return answer;
    const html = renderToStaticMarkup(answer).replace(/<(style|script)>.*?<\/\1>/gs, "");
    return { html, text: html.replace(/(<[^>]*>)+/g, "|").replaceAll("&#x27;", "'") };
  }
  return {
    invoice: ({ id }, query = {}) => open(InvoicePage, { id }, query),
    account: (customer, query = {}) => open(PortalPage, { token: tokenOf(customer) }, query),
    checkout: ({ id }) => open(CheckoutPage, { id }),
    back: () => open(BackPage),
    payInvoice: ({ id }, fields = {}) => visitor.submit(payInvoice, { invoice: id, ...fields }),
    payAccount: (customer, fields = {}) => visitor.submit(payAccount, { token: tokenOf(customer), ...fields }),
  };
}
