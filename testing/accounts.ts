import { randomText } from "@/lib/ids";

const OPENERS = {
  async esewa(ledger, previous) {
    const account = { product_code: previous?.product_code ?? `NP-ES-${randomText(6)}`, secret_key: randomText(24) };
    await ledger.put(`account:${account.product_code}`, account);
    return account;
  },
  async khalti(ledger, previous) {
    const secret_key = `live_secret_key_${randomText(32)}`;
    const merchant = previous ? await ledger.get(`key:${previous.secret_key}`) : `Merchant ${randomText(6)}`;
    if (previous) await ledger.put(`key:${previous.secret_key}`, null);
    await ledger.put(`key:${secret_key}`, merchant);
    return { secret_key };
  },
};

/**
 * Opens a merchant account in a stand-in provider's ledger, and answers what the merchant would enter. Given
 * `previous`, it replaces that account's secrets. `returnUrl` is for a provider that registers one in advance.
 */
export function openAccount(provider, ledger, { previous = undefined, returnUrl = undefined } = {}) {
  return OPENERS[provider](ledger, previous, returnUrl);
}
