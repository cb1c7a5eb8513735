export { type ClientOptions, createClient } from "./client.js";
export * from "./errors.js";
export type * from "./generated.js";
export type { List, Page } from "./list.js";
export { type PaymentRequest, signPaymentRequest } from "./payment-request.js";
export type { RequestOptions } from "./send.js";
export { type RsaKey, signRequest } from "./sign-request.js";
export { verifyWebhook } from "./webhook.js";
