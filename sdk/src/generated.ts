// Generated from the OpenAPI document by `npm run sdk:types`. Do not edit.

import type { List } from "./list.js";
import type { RequestOptions } from "./send.js";

export const ROUTES = {
    "payments.create": {"method":"POST","path":"/payments","takesInput":true,"isList":false},
    "payments.list": {"method":"GET","path":"/payments","takesInput":true,"isList":true},
    "payments.get": {"method":"GET","path":"/payments/{id}","takesInput":false,"isList":false},
    "payments.attempts.create": {"method":"POST","path":"/payments/{id}/attempts","takesInput":true,"isList":false},
    "payments.sync": {"method":"POST","path":"/payments/{id}/sync","takesInput":false,"isList":false},
    "payments.cancel": {"method":"POST","path":"/payments/{id}/cancel","takesInput":false,"isList":false},
    "payments.accept": {"method":"POST","path":"/payments/{id}/accept","takesInput":true,"isList":false},
    "payments.resolve": {"method":"POST","path":"/payments/{id}/resolve","takesInput":true,"isList":false},
    "payments.markReviewed": {"method":"POST","path":"/payments/{id}/mark_reviewed","takesInput":true,"isList":false},
    "payments.undo": {"method":"POST","path":"/payments/{id}/undo","takesInput":false,"isList":false},
    "payments.fulfillment": {"method":"POST","path":"/payments/{id}/fulfillment","takesInput":true,"isList":false},
    "refunds.create": {"method":"POST","path":"/refunds","takesInput":true,"isList":false},
    "refunds.list": {"method":"GET","path":"/refunds","takesInput":true,"isList":true},
    "refunds.get": {"method":"GET","path":"/refunds/{id}","takesInput":false,"isList":false},
    "refunds.complete": {"method":"POST","path":"/refunds/{id}/complete","takesInput":true,"isList":false},
    "refunds.cancel": {"method":"POST","path":"/refunds/{id}/cancel","takesInput":false,"isList":false},
    "ledgerEntries.list": {"method":"GET","path":"/ledger_entries","takesInput":true,"isList":true},
    "ledgerEntries.get": {"method":"GET","path":"/ledger_entries/{id}","takesInput":false,"isList":false},
    "reports.summary": {"method":"GET","path":"/reports/summary","takesInput":true,"isList":false},
    "paymentLinks.create": {"method":"POST","path":"/payment_links","takesInput":true,"isList":false},
    "paymentLinks.list": {"method":"GET","path":"/payment_links","takesInput":true,"isList":true},
    "paymentLinks.get": {"method":"GET","path":"/payment_links/{id}","takesInput":false,"isList":false},
    "paymentLinks.update": {"method":"PATCH","path":"/payment_links/{id}","takesInput":true,"isList":false},
    "customers.create": {"method":"POST","path":"/customers","takesInput":true,"isList":false},
    "customers.list": {"method":"GET","path":"/customers","takesInput":true,"isList":true},
    "customers.get": {"method":"GET","path":"/customers/{id}","takesInput":false,"isList":false},
    "customers.update": {"method":"PATCH","path":"/customers/{id}","takesInput":true,"isList":false},
    "customers.statement": {"method":"GET","path":"/customers/{id}/statement","takesInput":false,"isList":false},
    "customers.replacePortalUrl": {"method":"POST","path":"/customers/{id}/replace_portal_url","takesInput":false,"isList":false},
    "customers.payments.create": {"method":"POST","path":"/customers/{id}/payments","takesInput":true,"isList":false},
    "customers.recordPayment": {"method":"POST","path":"/customers/{id}/record_payment","takesInput":true,"isList":false},
    "invoices.create": {"method":"POST","path":"/invoices","takesInput":true,"isList":false},
    "invoices.list": {"method":"GET","path":"/invoices","takesInput":true,"isList":true},
    "invoiceBatches.create": {"method":"POST","path":"/invoice_batches","takesInput":true,"isList":false},
    "invoices.get": {"method":"GET","path":"/invoices/{id}","takesInput":false,"isList":false},
    "invoices.update": {"method":"PATCH","path":"/invoices/{id}","takesInput":true,"isList":false},
    "invoices.issue": {"method":"POST","path":"/invoices/{id}/issue","takesInput":false,"isList":false},
    "invoices.send": {"method":"POST","path":"/invoices/{id}/send","takesInput":false,"isList":false},
    "invoices.payments.create": {"method":"POST","path":"/invoices/{id}/payments","takesInput":true,"isList":false},
    "invoices.recordPayment": {"method":"POST","path":"/invoices/{id}/record_payment","takesInput":true,"isList":false},
    "invoices.void": {"method":"POST","path":"/invoices/{id}/void","takesInput":false,"isList":false},
    "invoices.writeOff": {"method":"POST","path":"/invoices/{id}/write_off","takesInput":false,"isList":false},
    "invoices.waiveLateFee": {"method":"POST","path":"/invoices/{id}/waive_late_fee","takesInput":false,"isList":false},
    "billingSettings.get": {"method":"GET","path":"/billing_settings","takesInput":false,"isList":false},
    "billingSettings.update": {"method":"PATCH","path":"/billing_settings","takesInput":true,"isList":false},
    "plans.create": {"method":"POST","path":"/plans","takesInput":true,"isList":false},
    "plans.list": {"method":"GET","path":"/plans","takesInput":true,"isList":true},
    "plans.get": {"method":"GET","path":"/plans/{id}","takesInput":false,"isList":false},
    "plans.update": {"method":"PATCH","path":"/plans/{id}","takesInput":true,"isList":false},
    "subscriptions.create": {"method":"POST","path":"/subscriptions","takesInput":true,"isList":false},
    "subscriptions.list": {"method":"GET","path":"/subscriptions","takesInput":true,"isList":true},
    "subscriptionBatches.create": {"method":"POST","path":"/subscription_batches","takesInput":true,"isList":false},
    "subscriptions.get": {"method":"GET","path":"/subscriptions/{id}","takesInput":false,"isList":false},
    "subscriptions.update": {"method":"PATCH","path":"/subscriptions/{id}","takesInput":true,"isList":false},
    "subscriptions.pause": {"method":"POST","path":"/subscriptions/{id}/pause","takesInput":false,"isList":false},
    "subscriptions.resume": {"method":"POST","path":"/subscriptions/{id}/resume","takesInput":false,"isList":false},
    "subscriptions.cancel": {"method":"POST","path":"/subscriptions/{id}/cancel","takesInput":true,"isList":false},
    "payouts.titleFetch": {"method":"POST","path":"/payouts/title_fetch","takesInput":true,"isList":false},
    "payouts.create": {"method":"POST","path":"/payouts","takesInput":true,"isList":false},
    "payouts.list": {"method":"GET","path":"/payouts","takesInput":true,"isList":true},
    "payouts.get": {"method":"GET","path":"/payouts/{id}","takesInput":false,"isList":false},
    "events.list": {"method":"GET","path":"/events","takesInput":true,"isList":true},
    "events.follow": {"method":"GET","path":"/events/follow","takesInput":true,"isList":false},
    "events.get": {"method":"GET","path":"/events/{id}","takesInput":false,"isList":false},
    "webhookEndpoints.create": {"method":"POST","path":"/webhook_endpoints","takesInput":true,"isList":false},
    "webhookEndpoints.list": {"method":"GET","path":"/webhook_endpoints","takesInput":true,"isList":true},
    "webhookEndpoints.get": {"method":"GET","path":"/webhook_endpoints/{id}","takesInput":false,"isList":false},
    "webhookEndpoints.update": {"method":"PATCH","path":"/webhook_endpoints/{id}","takesInput":true,"isList":false},
    "webhookEndpoints.delete": {"method":"DELETE","path":"/webhook_endpoints/{id}","takesInput":false,"isList":false},
    "webhookEndpoints.rotateSecret": {"method":"POST","path":"/webhook_endpoints/{id}/rotate_secret","takesInput":false,"isList":false},
    "webhookEndpoints.test": {"method":"POST","path":"/webhook_endpoints/{id}/test","takesInput":false,"isList":false},
    "webhookEndpoints.recover": {"method":"POST","path":"/webhook_endpoints/{id}/recover","takesInput":true,"isList":false},
    "webhookDeliveries.list": {"method":"GET","path":"/webhook_deliveries","takesInput":true,"isList":true},
    "webhookDeliveries.get": {"method":"GET","path":"/webhook_deliveries/{id}","takesInput":false,"isList":false},
    "webhookDeliveries.replay": {"method":"POST","path":"/webhook_deliveries/{id}/replay","takesInput":false,"isList":false},
    "messages.list": {"method":"GET","path":"/messages","takesInput":true,"isList":true},
    "messages.get": {"method":"GET","path":"/messages/{id}","takesInput":false,"isList":false},
    "signingKeys.create": {"method":"POST","path":"/signing_keys","takesInput":true,"isList":false},
    "signingKeys.list": {"method":"GET","path":"/signing_keys","takesInput":true,"isList":true},
    "signingKeys.get": {"method":"GET","path":"/signing_keys/{id}","takesInput":false,"isList":false},
    "signingKeys.delete": {"method":"DELETE","path":"/signing_keys/{id}","takesInput":false,"isList":false},
    "sandbox.payments.pay": {"method":"POST","path":"/sandbox/payments/{id}/pay","takesInput":true,"isList":false},
    "sandbox.payments.decide": {"method":"POST","path":"/sandbox/payments/{id}/decide","takesInput":true,"isList":false},
    "sandbox.payments.reverse": {"method":"POST","path":"/sandbox/payments/{id}/reverse","takesInput":true,"isList":false},
    "sandbox.time.advance": {"method":"POST","path":"/sandbox/time/advance","takesInput":true,"isList":false},
    "sandbox.reset": {"method":"POST","path":"/sandbox/reset","takesInput":false,"isList":false},
    "sandbox.webhooks.list": {"method":"GET","path":"/sandbox/webhooks","takesInput":false,"isList":false},
    "sandbox.webhooks.replay": {"method":"POST","path":"/sandbox/webhooks/{id}/replay","takesInput":false,"isList":false},
};

export interface Bhuktani {
    payments: {
        /** Create a payment. `POST /payments` */
        create(input: NonNullable<operations["payments.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payments.create"]["responses"][201]["content"]["application/json"]>;
        /** List payments. `GET /payments` */
        list(input?: operations["payments.list"]["parameters"]["query"], options?: RequestOptions): List<operations["payments.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a payment. `GET /payments/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["payments.get"]["responses"][200]["content"]["application/json"]>;
        attempts: {
            /** Start an attempt, for a shop with its own buttons. `POST /payments/{id}/attempts` */
            create(id: string, input: NonNullable<operations["payments.attempts.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payments.attempts.create"]["responses"][201]["content"]["application/json"]>;
        };
        /** Ask the provider about a payment now. `POST /payments/{id}/sync` */
        sync(id: string, options?: RequestOptions): Promise<operations["payments.sync"]["responses"][200]["content"]["application/json"]>;
        /** Stop a payment from taking new attempts. `POST /payments/{id}/cancel` */
        cancel(id: string, options?: RequestOptions): Promise<operations["payments.cancel"]["responses"][200]["content"]["application/json"]>;
        /** Take another amount as payment in full. `POST /payments/{id}/accept` */
        accept(id: string, input?: NonNullable<operations["payments.accept"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payments.accept"]["responses"][200]["content"]["application/json"]>;
        /** Say whether money arrived, where the provider will not. `POST /payments/{id}/resolve` */
        resolve(id: string, input: NonNullable<operations["payments.resolve"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payments.resolve"]["responses"][200]["content"]["application/json"]>;
        /** Mark a late, reversed or doubted payment as dealt with. `POST /payments/{id}/mark_reviewed` */
        markReviewed(id: string, input?: NonNullable<operations["payments.markReviewed"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payments.markReviewed"]["responses"][200]["content"]["application/json"]>;
        /** Undo money that was recorded, or marked as paid, by mistake. `POST /payments/{id}/undo` */
        undo(id: string, options?: RequestOptions): Promise<operations["payments.undo"]["responses"][200]["content"]["application/json"]>;
        /** Mark an order as packed, shipped or delivered. `POST /payments/{id}/fulfillment` */
        fulfillment(id: string, input: NonNullable<operations["payments.fulfillment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payments.fulfillment"]["responses"][200]["content"]["application/json"]>;
    };
    refunds: {
        /** Refund a payment, in full or in part. `POST /refunds` */
        create(input: NonNullable<operations["refunds.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["refunds.create"]["responses"][201]["content"]["application/json"]>;
        /** List refunds. `GET /refunds` */
        list(input?: operations["refunds.list"]["parameters"]["query"], options?: RequestOptions): List<operations["refunds.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a refund. `GET /refunds/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["refunds.get"]["responses"][200]["content"]["application/json"]>;
        /** Record that you have paid a refund back. `POST /refunds/{id}/complete` */
        complete(id: string, input: NonNullable<operations["refunds.complete"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["refunds.complete"]["responses"][200]["content"]["application/json"]>;
        /** Cancel a refund that you have not paid back. `POST /refunds/{id}/cancel` */
        cancel(id: string, options?: RequestOptions): Promise<operations["refunds.cancel"]["responses"][200]["content"]["application/json"]>;
    };
    ledgerEntries: {
        /** List movements of money. `GET /ledger_entries` */
        list(input?: operations["ledgerEntries.list"]["parameters"]["query"], options?: RequestOptions): List<operations["ledgerEntries.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a ledger entry. `GET /ledger_entries/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["ledgerEntries.get"]["responses"][200]["content"]["application/json"]>;
    };
    reports: {
        /** Add up a period's charges, refunds, fees and VAT. `GET /reports/summary` */
        summary(input?: operations["reports.summary"]["parameters"]["query"], options?: RequestOptions): Promise<operations["reports.summary"]["responses"][200]["content"]["application/json"]>;
    };
    paymentLinks: {
        /** Create a payment link. `POST /payment_links` */
        create(input: NonNullable<operations["paymentLinks.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["paymentLinks.create"]["responses"][201]["content"]["application/json"]>;
        /** List payment links. `GET /payment_links` */
        list(input?: operations["paymentLinks.list"]["parameters"]["query"], options?: RequestOptions): List<operations["paymentLinks.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a payment link. `GET /payment_links/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["paymentLinks.get"]["responses"][200]["content"]["application/json"]>;
        /** Change or switch off a payment link. `PATCH /payment_links/{id}` */
        update(id: string, input?: NonNullable<operations["paymentLinks.update"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["paymentLinks.update"]["responses"][200]["content"]["application/json"]>;
    };
    customers: {
        /** Create a customer. `POST /customers` */
        create(input: NonNullable<operations["customers.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["customers.create"]["responses"][201]["content"]["application/json"]>;
        /** List customers. `GET /customers` */
        list(input?: operations["customers.list"]["parameters"]["query"], options?: RequestOptions): List<operations["customers.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a customer. `GET /customers/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["customers.get"]["responses"][200]["content"]["application/json"]>;
        /** Change a customer. `PATCH /customers/{id}` */
        update(id: string, input?: NonNullable<operations["customers.update"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["customers.update"]["responses"][200]["content"]["application/json"]>;
        /** Get all that a customer was billed and paid. `GET /customers/{id}/statement` */
        statement(id: string, options?: RequestOptions): Promise<operations["customers.statement"]["responses"][200]["content"]["application/json"]>;
        /** Give a customer a new link, and end the old one. `POST /customers/{id}/replace_portal_url` */
        replacePortalUrl(id: string, options?: RequestOptions): Promise<operations["customers.replacePortalUrl"]["responses"][200]["content"]["application/json"]>;
        payments: {
            /** Make a payment for all that a customer owes, a part, or an advance. `POST /customers/{id}/payments` */
            create(id: string, input?: NonNullable<operations["customers.payments.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["customers.payments.create"]["responses"][201]["content"]["application/json"]>;
        };
        /** Record cash, a bank deposit or a cheque against the oldest invoices. `POST /customers/{id}/record_payment` */
        recordPayment(id: string, input: NonNullable<operations["customers.recordPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["customers.recordPayment"]["responses"][201]["content"]["application/json"]>;
    };
    invoices: {
        /** Issue an invoice, or keep it as a draft. `POST /invoices` */
        create(input: NonNullable<operations["invoices.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["invoices.create"]["responses"][201]["content"]["application/json"]>;
        /** List invoices. `GET /invoices` */
        list(input?: operations["invoices.list"]["parameters"]["query"], options?: RequestOptions): List<operations["invoices.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get an invoice. `GET /invoices/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["invoices.get"]["responses"][200]["content"]["application/json"]>;
        /** Change a draft, or note your own tax invoice's number. `PATCH /invoices/{id}` */
        update(id: string, input?: NonNullable<operations["invoices.update"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["invoices.update"]["responses"][200]["content"]["application/json"]>;
        /** Issue a draft. `POST /invoices/{id}/issue` */
        issue(id: string, options?: RequestOptions): Promise<operations["invoices.issue"]["responses"][200]["content"]["application/json"]>;
        /** Tell the customer of an invoice, by email or SMS. `POST /invoices/{id}/send` */
        send(id: string, options?: RequestOptions): Promise<operations["invoices.send"]["responses"][200]["content"]["application/json"]>;
        payments: {
            /** Make a payment for what is due, or a part. `POST /invoices/{id}/payments` */
            create(id: string, input?: NonNullable<operations["invoices.payments.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["invoices.payments.create"]["responses"][201]["content"]["application/json"]>;
        };
        /** Record cash, a bank deposit or a cheque. `POST /invoices/{id}/record_payment` */
        recordPayment(id: string, input: NonNullable<operations["invoices.recordPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["invoices.recordPayment"]["responses"][201]["content"]["application/json"]>;
        /** Void an invoice. What was paid on it becomes credit. `POST /invoices/{id}/void` */
        void(id: string, options?: RequestOptions): Promise<operations["invoices.void"]["responses"][200]["content"]["application/json"]>;
        /** Give up on what is left of an invoice. `POST /invoices/{id}/write_off` */
        writeOff(id: string, options?: RequestOptions): Promise<operations["invoices.writeOff"]["responses"][200]["content"]["application/json"]>;
        /** Take off an invoice's late fee, and let no more grow. `POST /invoices/{id}/waive_late_fee` */
        waiveLateFee(id: string, options?: RequestOptions): Promise<operations["invoices.waiveLateFee"]["responses"][200]["content"]["application/json"]>;
    };
    invoiceBatches: {
        /** Issue the same invoice to each customer in a group. `POST /invoice_batches` */
        create(input: NonNullable<operations["invoiceBatches.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["invoiceBatches.create"]["responses"][201]["content"]["application/json"]>;
    };
    billingSettings: {
        /** Get when customers are reminded. `GET /billing_settings` */
        get(options?: RequestOptions): Promise<operations["billingSettings.get"]["responses"][200]["content"]["application/json"]>;
        /** Change when customers are reminded. `PATCH /billing_settings` */
        update(input?: NonNullable<operations["billingSettings.update"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["billingSettings.update"]["responses"][200]["content"]["application/json"]>;
    };
    plans: {
        /** Create a plan. `POST /plans` */
        create(input: NonNullable<operations["plans.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["plans.create"]["responses"][201]["content"]["application/json"]>;
        /** List plans. `GET /plans` */
        list(input?: operations["plans.list"]["parameters"]["query"], options?: RequestOptions): List<operations["plans.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a plan. `GET /plans/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["plans.get"]["responses"][200]["content"]["application/json"]>;
        /** Change a plan, from each subscription's next period. `PATCH /plans/{id}` */
        update(id: string, input?: NonNullable<operations["plans.update"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["plans.update"]["responses"][200]["content"]["application/json"]>;
    };
    subscriptions: {
        /** Put a customer on a plan. `POST /subscriptions` */
        create(input: NonNullable<operations["subscriptions.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["subscriptions.create"]["responses"][201]["content"]["application/json"]>;
        /** List subscriptions. `GET /subscriptions` */
        list(input?: operations["subscriptions.list"]["parameters"]["query"], options?: RequestOptions): List<operations["subscriptions.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a subscription. `GET /subscriptions/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["subscriptions.get"]["responses"][200]["content"]["application/json"]>;
        /** Change a subscription's plan or discount, from the next period. `PATCH /subscriptions/{id}` */
        update(id: string, input?: NonNullable<operations["subscriptions.update"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["subscriptions.update"]["responses"][200]["content"]["application/json"]>;
        /** Stop billing a subscription until it is resumed. `POST /subscriptions/{id}/pause` */
        pause(id: string, options?: RequestOptions): Promise<operations["subscriptions.pause"]["responses"][200]["content"]["application/json"]>;
        /** Bill a subscription again, from the period that is running. `POST /subscriptions/{id}/resume` */
        resume(id: string, options?: RequestOptions): Promise<operations["subscriptions.resume"]["responses"][200]["content"]["application/json"]>;
        /** End a subscription. `POST /subscriptions/{id}/cancel` */
        cancel(id: string, input?: NonNullable<operations["subscriptions.cancel"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["subscriptions.cancel"]["responses"][200]["content"]["application/json"]>;
    };
    subscriptionBatches: {
        /** Put a whole group on a plan. `POST /subscription_batches` */
        create(input: NonNullable<operations["subscriptionBatches.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["subscriptionBatches.create"]["responses"][201]["content"]["application/json"]>;
    };
    payouts: {
        /** Look up the name on a bank account. `POST /payouts/title_fetch` */
        titleFetch(input: NonNullable<operations["payouts.titleFetch"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payouts.titleFetch"]["responses"][200]["content"]["application/json"]>;
        /** Make a test payout. `POST /payouts` */
        create(input: NonNullable<operations["payouts.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["payouts.create"]["responses"][201]["content"]["application/json"]>;
        /** List payouts. `GET /payouts` */
        list(input?: operations["payouts.list"]["parameters"]["query"], options?: RequestOptions): List<operations["payouts.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a payout. `GET /payouts/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["payouts.get"]["responses"][200]["content"]["application/json"]>;
    };
    events: {
        /** List events. `GET /events` */
        list(input?: operations["events.list"]["parameters"]["query"], options?: RequestOptions): List<operations["events.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Follow new events, without missing one. `GET /events/follow` */
        follow(input?: operations["events.follow"]["parameters"]["query"], options?: RequestOptions): Promise<operations["events.follow"]["responses"][200]["content"]["application/json"]>;
        /** Get an event. `GET /events/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["events.get"]["responses"][200]["content"]["application/json"]>;
    };
    webhookEndpoints: {
        /** Add a webhook endpoint. `POST /webhook_endpoints` */
        create(input: NonNullable<operations["webhookEndpoints.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["webhookEndpoints.create"]["responses"][201]["content"]["application/json"]>;
        /** List webhook endpoints. `GET /webhook_endpoints` */
        list(input?: operations["webhookEndpoints.list"]["parameters"]["query"], options?: RequestOptions): List<operations["webhookEndpoints.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a webhook endpoint. `GET /webhook_endpoints/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["webhookEndpoints.get"]["responses"][200]["content"]["application/json"]>;
        /** Change, disable or enable a webhook endpoint. `PATCH /webhook_endpoints/{id}` */
        update(id: string, input?: NonNullable<operations["webhookEndpoints.update"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["webhookEndpoints.update"]["responses"][200]["content"]["application/json"]>;
        /** Delete a webhook endpoint. `DELETE /webhook_endpoints/{id}` */
        delete(id: string, options?: RequestOptions): Promise<operations["webhookEndpoints.delete"]["responses"][200]["content"]["application/json"]>;
        /** Replace an endpoint's secret; the old one also signs for 24 hours. `POST /webhook_endpoints/{id}/rotate_secret` */
        rotateSecret(id: string, options?: RequestOptions): Promise<operations["webhookEndpoints.rotateSecret"]["responses"][200]["content"]["application/json"]>;
        /** Send an endpoint a test event. `POST /webhook_endpoints/{id}/test` */
        test(id: string, options?: RequestOptions): Promise<operations["webhookEndpoints.test"]["responses"][200]["content"]["application/json"]>;
        /** Send again all that failed since a date. `POST /webhook_endpoints/{id}/recover` */
        recover(id: string, input: NonNullable<operations["webhookEndpoints.recover"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["webhookEndpoints.recover"]["responses"][200]["content"]["application/json"]>;
    };
    webhookDeliveries: {
        /** List webhook deliveries. `GET /webhook_deliveries` */
        list(input?: operations["webhookDeliveries.list"]["parameters"]["query"], options?: RequestOptions): List<operations["webhookDeliveries.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a webhook delivery, with each try. `GET /webhook_deliveries/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["webhookDeliveries.get"]["responses"][200]["content"]["application/json"]>;
        /** Send a delivery again. `POST /webhook_deliveries/{id}/replay` */
        replay(id: string, options?: RequestOptions): Promise<operations["webhookDeliveries.replay"]["responses"][200]["content"]["application/json"]>;
    };
    messages: {
        /** List emails, SMS and other messages. `GET /messages` */
        list(input?: operations["messages.list"]["parameters"]["query"], options?: RequestOptions): List<operations["messages.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a message. `GET /messages/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["messages.get"]["responses"][200]["content"]["application/json"]>;
    };
    signingKeys: {
        /** Add an RSA public key, or make an HS256 secret. `POST /signing_keys` */
        create(input?: NonNullable<operations["signingKeys.create"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["signingKeys.create"]["responses"][201]["content"]["application/json"]>;
        /** List signing keys. `GET /signing_keys` */
        list(input?: operations["signingKeys.list"]["parameters"]["query"], options?: RequestOptions): List<operations["signingKeys.list"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Get a signing key. `GET /signing_keys/{id}` */
        get(id: string, options?: RequestOptions): Promise<operations["signingKeys.get"]["responses"][200]["content"]["application/json"]>;
        /** Delete a signing key. `DELETE /signing_keys/{id}` */
        delete(id: string, options?: RequestOptions): Promise<operations["signingKeys.delete"]["responses"][200]["content"]["application/json"]>;
    };
    sandbox: {
        payments: {
            /** Pay as the shopper, from the test wallet or with a test card. `POST /sandbox/payments/{id}/pay` */
            pay(id: string, input?: NonNullable<operations["sandbox.payments.pay"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["sandbox.payments.pay"]["responses"][200]["content"]["application/json"]>;
            /** Release or reject a payment that a simulator holds. `POST /sandbox/payments/{id}/decide` */
            decide(id: string, input: NonNullable<operations["sandbox.payments.decide"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["sandbox.payments.decide"]["responses"][200]["content"]["application/json"]>;
            /** Have a simulator give a payment's money back by itself. `POST /sandbox/payments/{id}/reverse` */
            reverse(id: string, input?: NonNullable<operations["sandbox.payments.reverse"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["sandbox.payments.reverse"]["responses"][200]["content"]["application/json"]>;
        };
        time: {
            /** Move the test clock ahead, and run all that falls due. `POST /sandbox/time/advance` */
            advance(input: NonNullable<operations["sandbox.time.advance"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["sandbox.time.advance"]["responses"][200]["content"]["application/json"]>;
        };
        /** Clear test data, and put the test clock back. `POST /sandbox/reset` */
        reset(options?: RequestOptions): Promise<operations["sandbox.reset"]["responses"][200]["content"]["application/json"]>;
        webhooks: {
            /** List the last 100 webhook deliveries. `GET /sandbox/webhooks` */
            list(options?: RequestOptions): Promise<operations["sandbox.webhooks.list"]["responses"][200]["content"]["application/json"]>;
            /** Send a test delivery again. `POST /sandbox/webhooks/{id}/replay` */
            replay(id: string, options?: RequestOptions): Promise<operations["sandbox.webhooks.replay"]["responses"][200]["content"]["application/json"]>;
        };
    };
}

export type PaymentSucceededEvent = components["schemas"]["PaymentSucceededEvent"];
export type PaymentFailedEvent = components["schemas"]["PaymentFailedEvent"];
export type PaymentOnHoldEvent = components["schemas"]["PaymentOnHoldEvent"];
export type PaymentExpiredEvent = components["schemas"]["PaymentExpiredEvent"];
export type PaymentCanceledEvent = components["schemas"]["PaymentCanceledEvent"];
export type PaymentDuplicatePaidEvent = components["schemas"]["PaymentDuplicatePaidEvent"];
export type PaymentNeedsReviewEvent = components["schemas"]["PaymentNeedsReviewEvent"];
export type PaymentFulfillmentUpdatedEvent = components["schemas"]["PaymentFulfillmentUpdatedEvent"];
export type RefundSucceededEvent = components["schemas"]["RefundSucceededEvent"];
export type RefundFailedEvent = components["schemas"]["RefundFailedEvent"];
export type InvoiceIssuedEvent = components["schemas"]["InvoiceIssuedEvent"];
export type InvoicePartiallyPaidEvent = components["schemas"]["InvoicePartiallyPaidEvent"];
export type InvoicePaidEvent = components["schemas"]["InvoicePaidEvent"];
export type InvoiceOverdueEvent = components["schemas"]["InvoiceOverdueEvent"];
export type InvoiceVoidedEvent = components["schemas"]["InvoiceVoidedEvent"];
export type InvoiceReopenedEvent = components["schemas"]["InvoiceReopenedEvent"];
export type InvoiceWrittenOffEvent = components["schemas"]["InvoiceWrittenOffEvent"];
export type SubscriptionCreatedEvent = components["schemas"]["SubscriptionCreatedEvent"];
export type SubscriptionRenewedEvent = components["schemas"]["SubscriptionRenewedEvent"];
export type SubscriptionPastDueEvent = components["schemas"]["SubscriptionPastDueEvent"];
export type SubscriptionPausedEvent = components["schemas"]["SubscriptionPausedEvent"];
export type SubscriptionResumedEvent = components["schemas"]["SubscriptionResumedEvent"];
export type SubscriptionCanceledEvent = components["schemas"]["SubscriptionCanceledEvent"];
export type PayoutSucceededEvent = components["schemas"]["PayoutSucceededEvent"];
export type PayoutFailedEvent = components["schemas"]["PayoutFailedEvent"];
export type WebhookEndpointTestEvent = components["schemas"]["WebhookEndpointTestEvent"];
export type LateFeeRule = components["schemas"]["LateFeeRule"];
export type Discount = components["schemas"]["Discount"];
export type ErrorCode = components["schemas"]["ErrorCode"];
export type Payment = components["schemas"]["Payment"];
export type Attempt = components["schemas"]["Attempt"];
export type StartedAttempt = components["schemas"]["StartedAttempt"];
export type Refund = components["schemas"]["Refund"];
export type LedgerEntry = components["schemas"]["LedgerEntry"];
export type Summary = components["schemas"]["Summary"];
export type PaymentLink = components["schemas"]["PaymentLink"];
export type Customer = components["schemas"]["Customer"];
export type Statement = components["schemas"]["Statement"];
export type Invoice = components["schemas"]["Invoice"];
export type Batch = components["schemas"]["Batch"];
export type BillingSettings = components["schemas"]["BillingSettings"];
export type Plan = components["schemas"]["Plan"];
export type Subscription = components["schemas"]["Subscription"];
export type AccountTitle = components["schemas"]["AccountTitle"];
export type Payout = components["schemas"]["Payout"];
export type Event = components["schemas"]["Event"];
export type WebhookEndpoint = components["schemas"]["WebhookEndpoint"];
export type FollowedEvents = components["schemas"]["FollowedEvents"];
export type WebhookEndpointWithSecret = components["schemas"]["WebhookEndpointWithSecret"];
export type WebhookDelivery = components["schemas"]["WebhookDelivery"];
export type Message = components["schemas"]["Message"];
export type NewSigningKey = components["schemas"]["NewSigningKey"];
export type SigningKey = components["schemas"]["SigningKey"];
export type TestClock = components["schemas"]["TestClock"];

export interface paths {
    "/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payments */
        get: operations["payments.list"];
        put?: never;
        /** Create a payment */
        post: operations["payments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment */
        get: operations["payments.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/attempts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Start an attempt, for a shop with its own buttons */
        post: operations["payments.attempts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/sync": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Ask the provider about a payment now */
        post: operations["payments.sync"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop a payment from taking new attempts */
        post: operations["payments.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take another amount as payment in full */
        post: operations["payments.accept"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Say whether money arrived, where the provider will not */
        post: operations["payments.resolve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/mark_reviewed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mark a late, reversed or doubted payment as dealt with */
        post: operations["payments.markReviewed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Undo money that was recorded, or marked as paid, by mistake */
        post: operations["payments.undo"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/fulfillment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mark an order as packed, shipped or delivered */
        post: operations["payments.fulfillment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List refunds */
        get: operations["refunds.list"];
        put?: never;
        /** Refund a payment, in full or in part */
        post: operations["refunds.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/refunds/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a refund */
        get: operations["refunds.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/refunds/{id}/complete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record that you have paid a refund back */
        post: operations["refunds.complete"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/refunds/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a refund that you have not paid back */
        post: operations["refunds.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger_entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List movements of money */
        get: operations["ledgerEntries.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger_entries/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a ledger entry */
        get: operations["ledgerEntries.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Add up a period's charges, refunds, fees and VAT */
        get: operations["reports.summary"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment_links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payment links */
        get: operations["paymentLinks.list"];
        put?: never;
        /** Create a payment link */
        post: operations["paymentLinks.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment_links/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment link */
        get: operations["paymentLinks.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change or switch off a payment link */
        patch: operations["paymentLinks.update"];
        trace?: never;
    };
    "/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List customers */
        get: operations["customers.list"];
        put?: never;
        /** Create a customer */
        post: operations["customers.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a customer */
        get: operations["customers.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a customer */
        patch: operations["customers.update"];
        trace?: never;
    };
    "/customers/{id}/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get all that a customer was billed and paid */
        get: operations["customers.statement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/replace_portal_url": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give a customer a new link, and end the old one */
        post: operations["customers.replacePortalUrl"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a payment for all that a customer owes, a part, or an advance */
        post: operations["customers.payments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/record_payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record cash, a bank deposit or a cheque against the oldest invoices */
        post: operations["customers.recordPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List invoices */
        get: operations["invoices.list"];
        put?: never;
        /** Issue an invoice, or keep it as a draft */
        post: operations["invoices.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoice_batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Issue the same invoice to each customer in a group */
        post: operations["invoiceBatches.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an invoice */
        get: operations["invoices.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a draft, or note your own tax invoice's number */
        patch: operations["invoices.update"];
        trace?: never;
    };
    "/invoices/{id}/issue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Issue a draft */
        post: operations["invoices.issue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/send": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Tell the customer of an invoice, by email or SMS */
        post: operations["invoices.send"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a payment for what is due, or a part */
        post: operations["invoices.payments.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/record_payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record cash, a bank deposit or a cheque */
        post: operations["invoices.recordPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/void": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Void an invoice. What was paid on it becomes credit */
        post: operations["invoices.void"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/write_off": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give up on what is left of an invoice */
        post: operations["invoices.writeOff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/waive_late_fee": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take off an invoice's late fee, and let no more grow */
        post: operations["invoices.waiveLateFee"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/billing_settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get when customers are reminded */
        get: operations["billingSettings.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change when customers are reminded */
        patch: operations["billingSettings.update"];
        trace?: never;
    };
    "/plans": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List plans */
        get: operations["plans.list"];
        put?: never;
        /** Create a plan */
        post: operations["plans.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/plans/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a plan */
        get: operations["plans.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a plan, from each subscription's next period */
        patch: operations["plans.update"];
        trace?: never;
    };
    "/subscriptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List subscriptions */
        get: operations["subscriptions.list"];
        put?: never;
        /** Put a customer on a plan */
        post: operations["subscriptions.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/subscription_batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Put a whole group on a plan */
        post: operations["subscriptionBatches.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/subscriptions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a subscription */
        get: operations["subscriptions.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a subscription's plan or discount, from the next period */
        patch: operations["subscriptions.update"];
        trace?: never;
    };
    "/subscriptions/{id}/pause": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Stop billing a subscription until it is resumed */
        post: operations["subscriptions.pause"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/subscriptions/{id}/resume": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Bill a subscription again, from the period that is running */
        post: operations["subscriptions.resume"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/subscriptions/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End a subscription */
        post: operations["subscriptions.cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payouts/title_fetch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Look up the name on a bank account
         * @description A live key gets 400 `not_available_in_live`.
         */
        post: operations["payouts.titleFetch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payouts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payouts
         * @description A live key gets 400 `not_available_in_live`.
         */
        get: operations["payouts.list"];
        put?: never;
        /**
         * Make a test payout
         * @description A live key gets 400 `not_available_in_live`.
         */
        post: operations["payouts.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payouts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a payout
         * @description A live key gets 400 `not_available_in_live`.
         */
        get: operations["payouts.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List events */
        get: operations["events.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/follow": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Follow new events, without missing one */
        get: operations["events.follow"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an event */
        get: operations["events.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook_endpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List webhook endpoints */
        get: operations["webhookEndpoints.list"];
        put?: never;
        /** Add a webhook endpoint */
        post: operations["webhookEndpoints.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook_endpoints/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a webhook endpoint */
        get: operations["webhookEndpoints.get"];
        put?: never;
        post?: never;
        /** Delete a webhook endpoint */
        delete: operations["webhookEndpoints.delete"];
        options?: never;
        head?: never;
        /** Change, disable or enable a webhook endpoint */
        patch: operations["webhookEndpoints.update"];
        trace?: never;
    };
    "/webhook_endpoints/{id}/rotate_secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace an endpoint's secret; the old one also signs for 24 hours */
        post: operations["webhookEndpoints.rotateSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook_endpoints/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send an endpoint a test event */
        post: operations["webhookEndpoints.test"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook_endpoints/{id}/recover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send again all that failed since a date */
        post: operations["webhookEndpoints.recover"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook_deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List webhook deliveries */
        get: operations["webhookDeliveries.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook_deliveries/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a webhook delivery, with each try */
        get: operations["webhookDeliveries.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhook_deliveries/{id}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send a delivery again */
        post: operations["webhookDeliveries.replay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List emails, SMS and other messages */
        get: operations["messages.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/messages/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a message */
        get: operations["messages.get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/signing_keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List signing keys */
        get: operations["signingKeys.list"];
        put?: never;
        /** Add an RSA public key, or make an HS256 secret */
        post: operations["signingKeys.create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/signing_keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a signing key */
        get: operations["signingKeys.get"];
        put?: never;
        post?: never;
        /** Delete a signing key */
        delete: operations["signingKeys.delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/payments/{id}/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay as the shopper, from the test wallet or with a test card
         * @description A live key gets 404 `not_found`.
         */
        post: operations["sandbox.payments.pay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/payments/{id}/decide": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Release or reject a payment that a simulator holds
         * @description A live key gets 404 `not_found`.
         */
        post: operations["sandbox.payments.decide"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/payments/{id}/reverse": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have a simulator give a payment's money back by itself
         * @description A live key gets 404 `not_found`.
         */
        post: operations["sandbox.payments.reverse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/time/advance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move the test clock ahead, and run all that falls due
         * @description A live key gets 404 `not_found`.
         */
        post: operations["sandbox.time.advance"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Clear test data, and put the test clock back
         * @description A live key gets 404 `not_found`.
         */
        post: operations["sandbox.reset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the last 100 webhook deliveries
         * @description A live key gets 404 `not_found`.
         */
        get: operations["sandbox.webhooks.list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/webhooks/{id}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test delivery again
         * @description A live key gets 404 `not_found`.
         */
        post: operations["sandbox.webhooks.replay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get an access token
         * @description The client credentials grant of RFC 6749, with errors in that standard's form.
         */
        post: operations["oauth.token"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/pay/request": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open a signed payment request
         * @description Send the shopper's browser here to make a payment with no call from your server. One `jti` is one payment, however often it is opened.
         */
        get: operations["pay.request"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    "payment.succeeded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The money is with you. Fulfil the order. A payment has only one such event. */
        post: operations["onPaymentSucceeded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The last attempt failed. The shopper may try again until the payment expires. */
        post: operations["onPaymentFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.on_hold": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The provider is holding the money, or took another amount. Do not fulfil yet. */
        post: operations["onPaymentOnHold"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.expired": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Nobody paid in time. Money that arrives later still makes the payment succeed. */
        post: operations["onPaymentExpired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.canceled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The payment takes no new attempts. One under way can still make it succeed. */
        post: operations["onPaymentCanceled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.duplicate_paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The shopper paid a second time. That money is to be given back. */
        post: operations["onPaymentDuplicatePaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.needs_review": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** It needs a person, and no other event says so. `review_reason` says why. */
        post: operations["onPaymentNeedsReview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.fulfillment_updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Someone set the order's `fulfillment_status` or `tracking`. */
        post: operations["onPaymentFulfillmentUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "refund.succeeded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The money went back to the shopper. */
        post: operations["onRefundSucceeded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "refund.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The refund was refused or canceled, and no money moved. */
        post: operations["onRefundFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.issued": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** It has its number, and is owed. */
        post: operations["onInvoiceIssued"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.partially_paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A payment or credit has paid a part of it. */
        post: operations["onInvoicePartiallyPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Nothing is left to pay, however it was paid. It is sent again if it is reopened and paid again. */
        post: operations["onInvoicePaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.overdue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Its due day has ended, and it is still open. */
        post: operations["onInvoiceOverdue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.voided": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** It is no longer owed. What was paid on it is now the customer's credit. */
        post: operations["onInvoiceVoided"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.reopened": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Money that had paid it was refunded or undone, and is due again. */
        post: operations["onInvoiceReopened"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.written_off": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** You gave up on what is left. A payment made for it still pays it. */
        post: operations["onInvoiceWrittenOff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "subscription.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A customer was put on a plan. */
        post: operations["onSubscriptionCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "subscription.renewed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A period after the first was billed or, if it is prepaid, paid for. */
        post: operations["onSubscriptionRenewed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "subscription.past_due": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** One of its own invoices is overdue. */
        post: operations["onSubscriptionPastDue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "subscription.paused": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** It bills nothing until it is resumed. */
        post: operations["onSubscriptionPaused"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "subscription.resumed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** It bills again. */
        post: operations["onSubscriptionResumed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "subscription.canceled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** It has ended. Dues that it billed are still owed. */
        post: operations["onSubscriptionCanceled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payout.succeeded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The money reached the account. */
        post: operations["onPayoutSucceeded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payout.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** The payout was refused, and no money moved. */
        post: operations["onPayoutFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "webhook_endpoint.test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sent on request, to try an endpoint. Nothing was paid. */
        post: operations["onWebhookEndpointTest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        PaymentSucceededEvent: {
            id: string;
            /** @constant */
            type: "payment.succeeded";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        PaymentFailedEvent: {
            id: string;
            /** @constant */
            type: "payment.failed";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        PaymentOnHoldEvent: {
            id: string;
            /** @constant */
            type: "payment.on_hold";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        PaymentExpiredEvent: {
            id: string;
            /** @constant */
            type: "payment.expired";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        PaymentCanceledEvent: {
            id: string;
            /** @constant */
            type: "payment.canceled";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        PaymentDuplicatePaidEvent: {
            id: string;
            /** @constant */
            type: "payment.duplicate_paid";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        PaymentNeedsReviewEvent: {
            id: string;
            /** @constant */
            type: "payment.needs_review";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        PaymentFulfillmentUpdatedEvent: {
            id: string;
            /** @constant */
            type: "payment.fulfillment_updated";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payment"];
        };
        RefundSucceededEvent: {
            id: string;
            /** @constant */
            type: "refund.succeeded";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Refund"];
        };
        RefundFailedEvent: {
            id: string;
            /** @constant */
            type: "refund.failed";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Refund"];
        };
        InvoiceIssuedEvent: {
            id: string;
            /** @constant */
            type: "invoice.issued";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Invoice"];
        };
        InvoicePartiallyPaidEvent: {
            id: string;
            /** @constant */
            type: "invoice.partially_paid";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Invoice"];
        };
        InvoicePaidEvent: {
            id: string;
            /** @constant */
            type: "invoice.paid";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Invoice"];
        };
        InvoiceOverdueEvent: {
            id: string;
            /** @constant */
            type: "invoice.overdue";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Invoice"];
        };
        InvoiceVoidedEvent: {
            id: string;
            /** @constant */
            type: "invoice.voided";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Invoice"];
        };
        InvoiceReopenedEvent: {
            id: string;
            /** @constant */
            type: "invoice.reopened";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Invoice"];
        };
        InvoiceWrittenOffEvent: {
            id: string;
            /** @constant */
            type: "invoice.written_off";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Invoice"];
        };
        SubscriptionCreatedEvent: {
            id: string;
            /** @constant */
            type: "subscription.created";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Subscription"];
        };
        SubscriptionRenewedEvent: {
            id: string;
            /** @constant */
            type: "subscription.renewed";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Subscription"];
        };
        SubscriptionPastDueEvent: {
            id: string;
            /** @constant */
            type: "subscription.past_due";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Subscription"];
        };
        SubscriptionPausedEvent: {
            id: string;
            /** @constant */
            type: "subscription.paused";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Subscription"];
        };
        SubscriptionResumedEvent: {
            id: string;
            /** @constant */
            type: "subscription.resumed";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Subscription"];
        };
        SubscriptionCanceledEvent: {
            id: string;
            /** @constant */
            type: "subscription.canceled";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Subscription"];
        };
        PayoutSucceededEvent: {
            id: string;
            /** @constant */
            type: "payout.succeeded";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payout"];
        };
        PayoutFailedEvent: {
            id: string;
            /** @constant */
            type: "payout.failed";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["Payout"];
        };
        WebhookEndpointTestEvent: {
            id: string;
            /** @constant */
            type: "webhook_endpoint.test";
            /** Format: date-time */
            timestamp: string;
            is_test: boolean;
            data: components["schemas"]["WebhookEndpoint"];
        };
        LateFeeRule: {
            /** @constant */
            type: "flat";
            amount: number;
            /** @description The most that one invoice's late fee can come to. */
            cap?: number | null;
            /** @description Days after the due day that cost nothing. */
            grace_days?: number | null;
        } | {
            /** @constant */
            type: "daily";
            amount: number;
            /** @description The most that one invoice's late fee can come to. */
            cap?: number | null;
            /** @description Days after the due day that cost nothing. */
            grace_days?: number | null;
        } | {
            /** @constant */
            type: "percent";
            /** @description Of what is then unpaid, without earlier late fees. */
            percent: number;
            /** @description Charges it again this often. Once, unless given. */
            every_days?: number | null;
            /** @description The most that one invoice's late fee can come to. */
            cap?: number | null;
            /** @description Days after the due day that cost nothing. */
            grace_days?: number | null;
        };
        Discount: {
            percent: number;
            /** @description How many more periods it lasts. For good, unless given. */
            periods?: number | null;
        } | {
            amount: number;
            /** @description How many more periods it lasts. For good, unless given. */
            periods?: number | null;
        };
        Error: {
            error: {
                code: components["schemas"]["ErrorCode"];
                /** @description For a developer to read. Its wording may change, so act on `code`. */
                message: string;
                /** @description The field at fault, as a dotted path. */
                param: string | null;
                request_id: string;
            };
        };
        /** @enum {string} */
        ErrorCode: "invalid_request" | "invalid_json" | "provider_not_available" | "not_available_in_live" | "amount_not_refundable" | "unauthorized" | "key_expired" | "token_expired" | "signature_required" | "signature_invalid" | "signature_expired" | "signature_wrong_key" | "signature_wrong_algorithm" | "signature_replayed" | "signature_body_changed" | "forbidden" | "insufficient_scope" | "merchant_suspended" | "not_found" | "account_not_found" | "method_not_allowed" | "request_timeout" | "idempotency_conflict" | "idempotency_in_progress" | "payment_not_payable" | "payment_not_cancelable" | "payment_not_refundable" | "payment_not_acceptable" | "payment_not_resolvable" | "payment_not_fulfillable" | "refund_not_open" | "payment_not_undoable" | "reference_taken" | "customer_not_archivable" | "customer_unreachable" | "invoice_not_draft" | "invoice_not_open" | "subscription_canceled" | "endpoint_disabled" | "body_too_large" | "rate_limited" | "internal_error" | "provider_error" | "service_unavailable" | "provider_timeout";
        Payment: {
            id: string;
            /** @enum {string} */
            status: "pending" | "on_hold" | "failed" | "expired" | "canceled" | "succeeded" | "partially_refunded" | "refunded";
            is_test: boolean;
            /** @constant */
            currency: "NPR";
            amount: number;
            tax_amount: number;
            service_charge: number;
            delivery_charge: number;
            total_amount: number;
            /** @description How much of the sale has gone back. Giving back a duplicate adds nothing. */
            refunded_amount: number;
            /** @description The sum of its charges and refunds in the ledger: the money that you hold. */
            amount_received: number;
            /** @description How much of that is the shopper's, such as a second payment. */
            amount_to_return: number;
            /** @description Why it needs a person, or null if it does not. */
            review_reason: ("partial_refund" | "refund_not_owed" | "amount_mismatch" | "paid_twice" | "refund_stalled" | "refund_to_pay" | "held_by_provider" | "no_answer" | "reversed" | "refunded_twice" | "corrected" | "provider_disagrees" | "paid_again" | "kept_as_credit" | "oversold" | "paid_late") | null;
            description: string | null;
            reference: string | null;
            customer: {
                name: string | null;
                email: string | null;
                phone: string | null;
            } | null;
            customer_id: string | null;
            /** @description The invoice that it pays first. */
            invoice_id: string | null;
            /** @description Its money pays the customer's invoices, and any more becomes their credit. */
            on_account: boolean;
            /** @description Null leaves it to the business's setting. */
            send_receipt: boolean | null;
            /** @description The language of the customer's messages. */
            locale: ("en" | "ne") | null;
            return_url: string | null;
            cancel_url: string | null;
            metadata: {
                [key: string]: string | number | boolean | null;
            };
            checkout_url: string;
            provider: string | null;
            provider_reference: string | null;
            failure_code: string | null;
            payment_link_id: string | null;
            quantity: number | null;
            /** @description The name of the link's variant that was bought. */
            variant: string | null;
            /** @description The name of the link's delivery option that was chosen. */
            delivery_option: string | null;
            /** @description The shopper's answers to the link's questions. */
            custom_fields: {
                key: string;
                label: string;
                value: string;
            }[];
            shipping_address: string | null;
            /** @description `new` once a payment with an address, a variant or a delivery option is paid. */
            fulfillment_status: ("new" | "packed" | "shipped" | "delivered") | null;
            tracking: string | null;
            /** @description Paid late, after its link's stock had gone to others. */
            oversold: boolean;
            /** @description The money came after the payment had failed, expired or been canceled. */
            paid_late: boolean;
            attempts: components["schemas"]["Attempt"][];
            /** Format: date-time */
            created_at: string;
            expires_in: number;
            /** Format: date-time */
            expires_at: string;
            paid_at: string | null;
        };
        Attempt: {
            id: string;
            payment_id: string;
            provider: string;
            /** @enum {string} */
            status: "pending" | "on_hold" | "failed" | "succeeded" | "duplicate";
            amount: number;
            /** @description What the provider took, before any refund. */
            amount_received: number;
            provider_reference: string | null;
            /** @description The provider's own word at the last check. */
            provider_status: string | null;
            failure_code: string | null;
            /** @description What the provider charged, where it says. */
            fee: number | null;
            refunded_amount: number;
            /** @description What the provider says has gone back. */
            provider_refunded: ("partial" | "full") | null;
            /** @description Where the shopper goes on, while the attempt is pending. */
            next_action: ({
                /** @constant */
                type: "form";
                url: string;
                fields: {
                    [key: string]: string;
                };
            } | {
                /** @constant */
                type: "redirect";
                url: string;
            } | {
                /** @constant */
                type: "qr";
                /** @description Draw it as a QR code, exactly as it is. */
                payload: string;
            }) | null;
            /** @description The provider has given no clear answer, and a person may decide it. */
            needs_review: boolean;
            /** Format: date-time */
            created_at: string;
            paid_at: string | null;
        };
        StartedAttempt: {
            id: string;
            payment_id: string;
            provider: string;
            /** @enum {string} */
            status: "pending" | "on_hold" | "failed" | "succeeded" | "duplicate";
            amount: number;
            /** @description What the provider took, before any refund. */
            amount_received: number;
            provider_reference: string | null;
            /** @description The provider's own word at the last check. */
            provider_status: string | null;
            failure_code: string | null;
            /** @description What the provider charged, where it says. */
            fee: number | null;
            refunded_amount: number;
            /** @description What the provider says has gone back. */
            provider_refunded: ("partial" | "full") | null;
            next_action: {
                /** @constant */
                type: "form";
                url: string;
                fields: {
                    [key: string]: string;
                };
            } | {
                /** @constant */
                type: "redirect";
                url: string;
            } | {
                /** @constant */
                type: "qr";
                /** @description Draw it as a QR code, exactly as it is. */
                payload: string;
            };
            /** @description The provider has given no clear answer, and a person may decide it. */
            needs_review: boolean;
            /** Format: date-time */
            created_at: string;
            paid_at: string | null;
        };
        Refund: {
            id: string;
            payment_id: string;
            /** @description The attempt whose money goes back. */
            attempt_id: string;
            /**
             * @description `requires_action`: pay it back yourself, then complete the refund.
             * @enum {string}
             */
            status: "pending" | "requires_action" | "succeeded" | "failed";
            is_test: boolean;
            /** @constant */
            currency: "NPR";
            amount: number;
            reason: string | null;
            provider: string;
            provider_reference: string | null;
            failure_code: string | null;
            failure_message: string | null;
            /** Format: date-time */
            created_at: string;
            completed_at: string | null;
        };
        LedgerEntry: {
            id: string;
            /** @enum {string} */
            type: "charge" | "refund" | "fee";
            is_test: boolean;
            /** @constant */
            currency: "NPR";
            /** @description In paisa. A charge is positive; a refund and a fee are negative. */
            amount: number;
            /** @description The VAT in it. A refund takes back its share, and a second payment has none. */
            tax_amount: number;
            provider: string;
            /** @description It rests on your own word, and not on the provider's. */
            by_hand: boolean;
            payment_id: string;
            attempt_id: string;
            refund_id: string | null;
            provider_reference: string | null;
            /** @description When the provider says that it moved, where it says. */
            provider_time: string | null;
            /**
             * Format: date-time
             * @description When it was recorded. This decides its day in every report.
             */
            created_at: string;
        };
        Summary: {
            is_test: boolean;
            /** @constant */
            currency: "NPR";
            charged: number;
            refunded: number;
            /** @description Those that were recorded. There may be more if `charged_with_unknown_fee` is not 0. */
            fees: number;
            /** @description `charged`, less `refunded` and the fees that were recorded. */
            net: number;
            /** @description The VAT in what was charged, less the refunds' share. */
            vat: number;
            /** @description How much of `charged` had no word of its fee by the end. */
            charged_with_unknown_fee: number;
            /** @description On that, by the rates that you saved. It is in no other figure. */
            estimated_fees: number | null;
            /** @description The VAT on invoices issued, less those voided, whether or not they are paid. */
            invoiced_vat: number;
            by_provider: {
                provider: string;
                charged: number;
                refunded: number;
                /** @description Those that were recorded. Null if there are none, and some are not known. */
                fees: number | null;
                /** @description `charged`, less `refunded` and the fees that were recorded. */
                net: number;
                /** @description The VAT in what was charged, less the refunds' share. */
                vat: number;
                /** @description How much of `charged` had no word of its fee by the end. */
                charged_with_unknown_fee: number;
                /** @description On that, by the rates that you saved. It is in no other figure. */
                estimated_fees: number | null;
            }[];
            /** @description Only the days on which money moved. */
            by_day: {
                /** Format: date */
                day: string;
                charged: number;
                refunded: number;
                /** @description Those that were recorded. Null if there are none, and some are not known. */
                fees: number | null;
                /** @description `charged`, less `refunded` and the fees that were recorded. */
                net: number;
                /** @description The VAT in what was charged, less the refunds' share. */
                vat: number;
                /** @description How much of `charged` had no word of its fee by the end. */
                charged_with_unknown_fee: number;
                /** @description On that, by the rates that you saved. It is in no other figure. */
                estimated_fees: number | null;
            }[];
        };
        PaymentLink: {
            id: string;
            url: string;
            is_test: boolean;
            name: string;
            description: string | null;
            /** @description Its photo, which is uploaded in the dashboard. */
            image_url: string | null;
            amount: number | null;
            min_amount: number | null;
            max_amount: number | null;
            vat: boolean;
            vat_included: boolean;
            max_quantity: number;
            stock: number | null;
            /** @description Units paid for, and not refunded in full. */
            sold: number;
            /** @description Units in checkouts that are still open, or on hold. */
            reserved: number;
            variants: {
                id: string;
                name: string;
                amount: number | null;
                stock: number | null;
                /** @description Units paid for, and not refunded in full. */
                sold: number;
                /** @description Units in checkouts that are still open, or on hold. */
                reserved: number;
            }[];
            delivery_options: {
                name: string;
                amount: number;
                pickup: boolean;
            }[];
            collect: ("name" | "phone" | "email" | "address")[];
            custom_fields: {
                key: string;
                label: string;
                required: boolean;
            }[];
            active: boolean;
            expires_at: string | null;
            /** Format: date-time */
            created_at: string;
        };
        Customer: {
            id: string;
            is_test: boolean;
            name: string;
            phone: string | null;
            email: string | null;
            reference: string | null;
            group: string | null;
            locale: ("en" | "ne") | null;
            metadata: {
                [key: string]: string | number | boolean | null;
            };
            archived: boolean;
            /** @description What is left to pay on their open invoices. */
            amount_due: number;
            /** @description What they have paid beyond that. It pays their next invoice. */
            credit: number;
            /** @description Their own page. Whoever has this URL sees their invoices and receipts. */
            portal_url: string;
            /** Format: date-time */
            created_at: string;
        };
        Statement: {
            customer_id: string;
            /** @description Invoices and late fees, less what was voided, written off or forgiven. */
            billed: number;
            /** @description Their charges in the ledger, less their refunds. */
            paid: number;
            /** @description `billed` less `paid`, which is also `amount_due` less `credit`. */
            balance: number;
            /** @description Oldest first. */
            lines: {
                /**
                 * @description `forgiven` goes with a refund that left its invoice closed. A `late_fee` below zero was waived.
                 * @enum {string}
                 */
                type: "invoice" | "late_fee" | "void" | "write_off" | "forgiven" | "payment" | "refund";
                /** @description What it added to the balance. */
                amount: number;
                balance: number;
                invoice_id: string | null;
                invoice_number: string | null;
                payment_id: string | null;
                provider: string | null;
                /** Format: date-time */
                created_at: string;
            }[];
        };
        Invoice: {
            id: string;
            is_test: boolean;
            /** @constant */
            currency: "NPR";
            customer_id: string;
            /** @description The fiscal year, then a count with no gaps. A draft has none. */
            number: string | null;
            /** @enum {string} */
            status: "draft" | "open" | "paid" | "void" | "uncollectible";
            overdue: boolean;
            lines: {
                description: string;
                amount: number;
                quantity: number;
                /** @description A subscription's, off the whole line. */
                discount: number;
                vat_rate: number;
                tax_amount: number;
                total_amount: number;
            }[];
            memo: string | null;
            tax_amount: number;
            /** @description The lines with their VAT. It never changes once issued. */
            total_amount: number;
            /** @description So far. It is owed on top of `total_amount`. */
            late_fee: number;
            late_fee_rule: components["schemas"]["LateFeeRule"] | null;
            late_fee_waived: boolean;
            /** @description What was refunded without reopening it. */
            amount_forgiven: number;
            amount_paid: number;
            /** @description 0 unless it is open. */
            amount_due: number;
            due_date: string | null;
            /** @description The month that it is for: in BS, unless its plan is in AD. */
            billing_month: string | null;
            subscription_id: string | null;
            period_start: string | null;
            /** @description The last day of the period. */
            period_end: string | null;
            /** @description The period, unless prepaid time was paid after it lapsed, or paused. */
            service_start: string | null;
            service_end: string | null;
            /** @description Its period rests on a Bikram Sambat year whose months are not yet fixed. */
            provisional: boolean;
            tax_invoice_number: string | null;
            metadata: {
                [key: string]: string | number | boolean | null;
            };
            /** @description The payer's page for this invoice. A draft's shows nothing. */
            url: string;
            /** Format: date-time */
            created_at: string;
            issued_at: string | null;
            paid_at: string | null;
        };
        Batch: {
            /** @description One for each customer in the group who needed one. */
            ids: string[];
        };
        BillingSettings: {
            /** @description Counted from the due day: -2 is two days before it. An empty list sends no reminders. */
            reminder_days: number[];
            /** @description Tells customers of an invoice from a subscription or for their group. */
            send_new_invoices: boolean;
            /**
             * @description For a customer who has none.
             * @enum {string}
             */
            locale: "en" | "ne";
        };
        Plan: {
            id: string;
            is_test: boolean;
            /** @constant */
            currency: "NPR";
            name: string;
            amount: number;
            /** @enum {string} */
            calendar: "bs" | "ad";
            interval_months: number;
            /** @enum {string} */
            kind: "dues" | "prepaid";
            days_until_due: number;
            late_fee: components["schemas"]["LateFeeRule"] | null;
            vat_rate: number;
            skip_months: number[];
            archived: boolean;
            /** Format: date-time */
            created_at: string;
        };
        Subscription: {
            id: string;
            is_test: boolean;
            customer_id: string;
            plan_id: string;
            /** @description The plan that takes over with the next period. */
            next_plan_id: string | null;
            /** @enum {string} */
            status: "trialing" | "active" | "past_due" | "paused" | "canceled";
            /** Format: date */
            start_date: string;
            /** @description The last free day. */
            trial_end: string | null;
            discount: components["schemas"]["Discount"] | null;
            /** @description The last day that is paid for. */
            paid_through: string | null;
            /** @description Null while it is paused or ending, or prepaid time awaits payment. */
            next_invoice_date: string | null;
            /** @description That day rests on a Bikram Sambat year whose months are not yet fixed. */
            provisional: boolean;
            cancel_at_period_end: boolean;
            metadata: {
                [key: string]: string | number | boolean | null;
            };
            /** Format: date-time */
            created_at: string;
            paused_at: string | null;
            canceled_at: string | null;
        };
        AccountTitle: {
            bank_code: string;
            account_number: string;
            account_title: string;
            is_test: boolean;
        };
        Payout: {
            id: string;
            /** @enum {string} */
            status: "succeeded" | "failed";
            /** @constant */
            currency: "NPR";
            amount: number;
            bank_code: string;
            account_number: string;
            account_title: string;
            is_test: boolean;
            reference: string | null;
            failure_code: string | null;
            /** Format: date-time */
            created_at: string;
        };
        Event: components["schemas"]["PaymentSucceededEvent"] | components["schemas"]["PaymentFailedEvent"] | components["schemas"]["PaymentOnHoldEvent"] | components["schemas"]["PaymentExpiredEvent"] | components["schemas"]["PaymentCanceledEvent"] | components["schemas"]["PaymentDuplicatePaidEvent"] | components["schemas"]["PaymentNeedsReviewEvent"] | components["schemas"]["PaymentFulfillmentUpdatedEvent"] | components["schemas"]["RefundSucceededEvent"] | components["schemas"]["RefundFailedEvent"] | components["schemas"]["InvoiceIssuedEvent"] | components["schemas"]["InvoicePartiallyPaidEvent"] | components["schemas"]["InvoicePaidEvent"] | components["schemas"]["InvoiceOverdueEvent"] | components["schemas"]["InvoiceVoidedEvent"] | components["schemas"]["InvoiceReopenedEvent"] | components["schemas"]["InvoiceWrittenOffEvent"] | components["schemas"]["SubscriptionCreatedEvent"] | components["schemas"]["SubscriptionRenewedEvent"] | components["schemas"]["SubscriptionPastDueEvent"] | components["schemas"]["SubscriptionPausedEvent"] | components["schemas"]["SubscriptionResumedEvent"] | components["schemas"]["SubscriptionCanceledEvent"] | components["schemas"]["PayoutSucceededEvent"] | components["schemas"]["PayoutFailedEvent"] | components["schemas"]["WebhookEndpointTestEvent"];
        WebhookEndpoint: {
            id: string;
            url: string;
            /** @description Null stands for every type. */
            events: ("payment.succeeded" | "payment.failed" | "payment.on_hold" | "payment.expired" | "payment.canceled" | "payment.duplicate_paid" | "payment.needs_review" | "payment.fulfillment_updated" | "refund.succeeded" | "refund.failed" | "invoice.issued" | "invoice.partially_paid" | "invoice.paid" | "invoice.overdue" | "invoice.voided" | "invoice.reopened" | "invoice.written_off" | "subscription.created" | "subscription.renewed" | "subscription.past_due" | "subscription.paused" | "subscription.resumed" | "subscription.canceled" | "payout.succeeded" | "payout.failed" | "webhook_endpoint.test")[] | null;
            /** @enum {string} */
            status: "enabled" | "disabled";
            disabled_reason: ("by_merchant" | "gone" | "failing") | null;
            /** @description When its present run of failures began. */
            failing_since: string | null;
            is_test: boolean;
            /** Format: date-time */
            created_at: string;
        };
        FollowedEvents: {
            /** @description The events that were committed since the cursor, oldest first. */
            data: components["schemas"]["Event"][];
            /** @description More are waiting, so ask again at once. */
            has_more: boolean;
            /** @description Send this next. Sending an older one again gives its events again. */
            cursor: string;
        };
        WebhookEndpointWithSecret: {
            id: string;
            url: string;
            /** @description Null stands for every type. */
            events: ("payment.succeeded" | "payment.failed" | "payment.on_hold" | "payment.expired" | "payment.canceled" | "payment.duplicate_paid" | "payment.needs_review" | "payment.fulfillment_updated" | "refund.succeeded" | "refund.failed" | "invoice.issued" | "invoice.partially_paid" | "invoice.paid" | "invoice.overdue" | "invoice.voided" | "invoice.reopened" | "invoice.written_off" | "subscription.created" | "subscription.renewed" | "subscription.past_due" | "subscription.paused" | "subscription.resumed" | "subscription.canceled" | "payout.succeeded" | "payout.failed" | "webhook_endpoint.test")[] | null;
            /** @enum {string} */
            status: "enabled" | "disabled";
            disabled_reason: ("by_merchant" | "gone" | "failing") | null;
            /** @description When its present run of failures began. */
            failing_since: string | null;
            is_test: boolean;
            /** Format: date-time */
            created_at: string;
            secret: string;
        };
        WebhookDelivery: {
            id: string;
            event_id: string;
            /** @enum {string} */
            event_type: "payment.succeeded" | "payment.failed" | "payment.on_hold" | "payment.expired" | "payment.canceled" | "payment.duplicate_paid" | "payment.needs_review" | "payment.fulfillment_updated" | "refund.succeeded" | "refund.failed" | "invoice.issued" | "invoice.partially_paid" | "invoice.paid" | "invoice.overdue" | "invoice.voided" | "invoice.reopened" | "invoice.written_off" | "subscription.created" | "subscription.renewed" | "subscription.past_due" | "subscription.paused" | "subscription.resumed" | "subscription.canceled" | "payout.succeeded" | "payout.failed" | "webhook_endpoint.test";
            endpoint_id: string;
            url: string;
            payment_id: string | null;
            /** @enum {string} */
            status: "pending" | "succeeded" | "failed";
            is_test: boolean;
            tries: {
                /** Format: date-time */
                created_at: string;
                request: {
                    url: string;
                    headers: {
                        [key: string]: string;
                    };
                    body: string;
                };
                response_status: number | null;
                /** @description The start of the response. */
                response_body: string | null;
                /** @description Why there was no response. */
                error: string | null;
                duration_ms: number;
            }[];
            next_try_at: string | null;
            /** Format: date-time */
            created_at: string;
        };
        Message: {
            id: string;
            is_test: boolean;
            /** @enum {string} */
            purpose: "receipt" | "refund" | "shipped" | "invoice" | "reminder" | "alert" | "summary" | "invitation" | "confirmation" | "test";
            /** @enum {string} */
            channel: "email" | "sms" | "telegram" | "push";
            /** @description An email address, a phone number, a Telegram chat's id, or a device's name. */
            to: string;
            subject: string;
            /** @description As it was sent, apart from a link that admits someone, confirms an address or stops messages. */
            text: string;
            /** @description How many parts an SMS is charged as. */
            sms_parts: number | null;
            /**
             * @description `accepted`: the mail server or the gateway took it. `unknown`: an SMS that may have gone, and is not sent again. `captured`: only kept.
             * @enum {string}
             */
            status: "queued" | "accepted" | "failed" | "unknown" | "captured";
            /** @description Why it failed, or why it is still waiting. */
            error: string | null;
            /** @description The payments that it tells of. */
            payment_ids: string[];
            /** @description The invoices that it tells of. */
            invoice_ids: string[];
            tries: number;
            next_try_at: string | null;
            /** Format: date-time */
            created_at: string;
            accepted_at: string | null;
        };
        NewSigningKey: {
            id: string;
            name: string | null;
            /** @enum {string} */
            algorithm: "RS256" | "HS256";
            public_key: string | null;
            is_test: boolean;
            /** Format: date-time */
            created_at: string;
            /** @description That of the API key that made it. */
            expires_at: string | null;
            /** @description For HS256. It is not shown again. */
            secret?: string;
        };
        SigningKey: {
            id: string;
            name: string | null;
            /** @enum {string} */
            algorithm: "RS256" | "HS256";
            public_key: string | null;
            is_test: boolean;
            /** Format: date-time */
            created_at: string;
            /** @description That of the API key that made it. */
            expires_at: string | null;
        };
        TestClock: {
            /** Format: date-time */
            now: string;
            /** @description How far test mode runs ahead of the real clock. */
            offset_seconds: number;
        };
        AccessToken: {
            access_token: string;
            /** @constant */
            token_type: "Bearer";
            /**
             * @description Seconds.
             * @example 900
             */
            expires_in: number;
            /** @example payments:read payments:write */
            scope: string;
        };
        OAuthError: {
            error: string;
            error_description: string;
        };
    };
    responses: {
        /** @description The input is not valid. `param` names the field. */
        Error400: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The key, token or signature is missing or refused. */
        Error401: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The key may not do this. */
        Error403: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description There is no such object for this merchant in this mode. */
        Error404: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The path does not take this method. */
        Error405: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body took too long to arrive. Nothing was done, so send it again. */
        Error408: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The object's state, or an earlier request, does not allow this. */
        Error409: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body is larger than 64 KiB. */
        Error413: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A limit was reached. Wait as long as `Retry-After` says. */
        Error429: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A fault in Bhuktani. Try again with the same `Idempotency-Key`. */
        Error500: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The provider refused or could not be reached. */
        Error502: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The database is away. Wait as long as `Retry-After` says, and try again with the same `Idempotency-Key`. */
        Error503: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The provider did not answer in time. The payment may still go through. */
        Error504: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "X-RateLimit-Limit": components["headers"]["RateLimit"];
                "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                "Idempotent-Replayed"?: "true";
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
        IdempotencyKey: string;
    };
    requestBodies: never;
    headers: {
        /** @description Finds this request in the dashboard's log. */
        RequestId: string;
        /** @description Requests allowed in a minute. */
        RateLimit: number;
        /** @description Requests left in this minute. */
        RateLimitRemaining: number;
        /** @description When the count starts again, in Unix seconds. */
        RateLimitReset: number;
        /** @description Seconds to wait before trying again. */
        RetryAfter: number;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    "payments.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                status?: "pending" | "on_hold" | "failed" | "expired" | "canceled" | "succeeded" | "partially_refunded" | "refunded";
                provider?: string;
                reference?: string;
                payment_link_id?: string;
                customer_id?: string;
                invoice_id?: string;
                fulfillment_status?: "new" | "packed" | "shipped" | "delivered";
                /** @description Only payments that have a `review_reason`. */
                needs_review?: "true";
                created_from?: string;
                created_to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Payment"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payments.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The price in paisa, before tax and charges. */
                    amount: number;
                    tax_amount?: number | null;
                    service_charge?: number | null;
                    delivery_charge?: number | null;
                    description?: string | null;
                    /** @description Your own order id. */
                    reference?: string | null;
                    customer?: {
                        name?: string | null;
                        email?: string | null;
                        phone?: string | null;
                    } | null;
                    /** @description Fills in `customer`. The payment is a sale of its own, and pays none of their invoices. */
                    customer_id?: string | null;
                    /** @description Tells the customer of the payment, a refund and shipping: by email if there is one, else by SMS. Off unless given or set for the business. */
                    send_receipt?: boolean | null;
                    /** @description The language of those messages, unless the customer pays on our checkout in another. */
                    locale?: ("en" | "ne") | null;
                    /** @description With it, the payment becomes an order once it is paid. */
                    shipping_address?: string | null;
                    /** @description Where a shopper who has paid is sent: a page, or an app's own URL. */
                    return_url?: string | null;
                    /** @description Where a shopper who gives up is sent. */
                    cancel_url?: string | null;
                    /** @description Skips the choice of provider. */
                    provider?: string | null;
                    /** @description Seconds; 3600 unless given. */
                    expires_in?: number | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payments.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payments.attempts.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    provider: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StartedAttempt"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "payments.sync": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "payments.cancel": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payments.accept": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Needed only where more than one attempt is waiting. */
                    attempt_id?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "payments.resolve": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Whether the whole amount reached your account.
                     * @enum {string}
                     */
                    outcome: "paid" | "not_paid";
                    /** @description Needed only where more than one attempt is waiting. */
                    attempt_id?: string | null;
                    /** @description From your statement, for the ledger. */
                    provider_reference?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "payments.markReviewed": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description To end a `partial_refund`: the refund of yours that the provider means. */
                    refund_id?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payments.undo": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payments.fulfillment": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description An earlier status undoes a mistake.
                     * @enum {string}
                     */
                    status: "new" | "packed" | "shipped" | "delivered";
                    /** @description The courier and its number, for the receipt. Null clears it. */
                    tracking?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "refunds.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                status?: "pending" | "requires_action" | "succeeded" | "failed";
                payment_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Refund"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "refunds.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    payment_id: string;
                    /** @description In paisa. Leave out for all that is left. */
                    amount?: number | null;
                    reason?: string | null;
                    /** @description A `duplicate` attempt, or one held for another amount, to give that back in place of the payment. */
                    attempt_id?: string | null;
                    /** @description False forgives what the money had paid. Otherwise that is due again. */
                    reopen_invoice?: boolean | null;
                    /** @description You will pay it back yourself, even where the provider could. */
                    manual?: boolean | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Refund"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "refunds.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Refund"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "refunds.complete": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The reference of the transfer with which you paid it back. */
                    provider_reference: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Refund"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "refunds.cancel": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Refund"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "ledgerEntries.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                payment_id?: string;
                provider?: string;
                type?: "charge" | "refund" | "fee";
                created_from?: string;
                created_to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["LedgerEntry"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "ledgerEntries.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LedgerEntry"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "reports.summary": {
        parameters: {
            query?: {
                /** @description From the first entry, unless given. */
                created_from?: string;
                created_to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Summary"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "paymentLinks.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PaymentLink"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "paymentLinks.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    description?: string | null;
                    /** @description The price of one, in paisa. Without it the shopper types an amount. */
                    amount?: number | null;
                    min_amount?: number | null;
                    max_amount?: number | null;
                    /** @description Adds 13 % on a line of its own. */
                    vat?: boolean;
                    /** @description With `vat`: the price already holds it. */
                    vat_included?: boolean;
                    /** @description How many one shopper may buy at once; 1 unless given. */
                    max_quantity?: number;
                    /** @description How many are on offer in all, those sold included. */
                    stock?: number | null;
                    /** @description The shopper chooses one. A change replaces the list. */
                    variants?: {
                        /** @description To rename a variant and keep its count of sales. Without it, the name decides. */
                        id?: string | null;
                        name: string;
                        /** @description Its price, in place of the link's. */
                        amount?: number | null;
                        /** @description How many of it are on offer, those sold included. */
                        stock?: number | null;
                    }[];
                    /** @description The shopper chooses one. */
                    delivery_options?: {
                        name: string;
                        /** @description Charged once an order, with no VAT added. */
                        amount: number;
                        /** @description The shopper comes for it, and need give no address. */
                        pickup?: boolean;
                    }[];
                    /** @description Your own questions. */
                    custom_fields?: {
                        key: string;
                        label: string;
                        required?: boolean;
                    }[];
                    /** @description What the shopper must give. */
                    collect?: ("name" | "phone" | "email" | "address")[];
                    /** @description A time, or the last day in Kathmandu. A day in the years 2060 to 2090 is BS. */
                    expires_at?: string | null;
                    active?: boolean;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaymentLink"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "paymentLinks.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaymentLink"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "paymentLinks.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    name?: string;
                    description?: string | null;
                    /** @description The price of one, in paisa. Without it the shopper types an amount. */
                    amount?: number | null;
                    min_amount?: number | null;
                    max_amount?: number | null;
                    /** @description Adds 13 % on a line of its own. */
                    vat?: boolean;
                    /** @description With `vat`: the price already holds it. */
                    vat_included?: boolean;
                    /** @description How many one shopper may buy at once; 1 unless given. */
                    max_quantity?: number;
                    /** @description How many are on offer in all, those sold included. */
                    stock?: number | null;
                    /** @description The shopper chooses one. A change replaces the list. */
                    variants?: {
                        /** @description To rename a variant and keep its count of sales. Without it, the name decides. */
                        id?: string | null;
                        name: string;
                        /** @description Its price, in place of the link's. */
                        amount?: number | null;
                        /** @description How many of it are on offer, those sold included. */
                        stock?: number | null;
                    }[];
                    /** @description The shopper chooses one. */
                    delivery_options?: {
                        name: string;
                        /** @description Charged once an order, with no VAT added. */
                        amount: number;
                        /** @description The shopper comes for it, and need give no address. */
                        pickup?: boolean;
                    }[];
                    /** @description Your own questions. */
                    custom_fields?: {
                        key: string;
                        label: string;
                        required?: boolean;
                    }[];
                    /** @description What the shopper must give. */
                    collect?: ("name" | "phone" | "email" | "address")[];
                    /** @description A time, or the last day in Kathmandu. A day in the years 2060 to 2090 is BS. */
                    expires_at?: string | null;
                    active?: boolean;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaymentLink"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                reference?: string;
                group?: string;
                phone?: string;
                archived?: "true" | "false";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Customer"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    /** @description Customers may share one. */
                    phone?: string | null;
                    email?: string | null;
                    /** @description Your own number for them, such as a roll number. No two may share one. */
                    reference?: string | null;
                    /** @description Such as a class. */
                    group?: string | null;
                    /** @description The language of their messages. */
                    locale?: ("en" | "ne") | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Customer"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Customer"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    name?: string;
                    /** @description Customers may share one. */
                    phone?: string | null;
                    email?: string | null;
                    /** @description Your own number for them, such as a roll number. No two may share one. */
                    reference?: string | null;
                    /** @description Such as a class. */
                    group?: string | null;
                    /** @description The language of their messages. */
                    locale?: ("en" | "ne") | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                    /** @description For one who has left. What is billed to their group then skips them. */
                    archived?: boolean;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Customer"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.statement": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Statement"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.replacePortalUrl": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Customer"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.payments.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description All that is due, unless given. */
                    amount?: number | null;
                    return_url?: string | null;
                    cancel_url?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "customers.recordPayment": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description What you were given. Any more than is due becomes credit. */
                    amount: number;
                    /** @enum {string} */
                    method: "cash" | "bank" | "cheque";
                    /** @description Of the voucher, the cheque or your own receipt. */
                    reference?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                customer_id?: string;
                subscription_id?: string;
                status?: "draft" | "open" | "paid" | "void" | "uncollectible";
                overdue?: "true" | "false";
                group?: string;
                billing_month?: string;
                number?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Invoice"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    customer_id: string;
                    lines: {
                        description: string;
                        /** @description The price of one, in paisa, before VAT. */
                        amount: number;
                        quantity?: number | null;
                        /** @description In percent, such as 13. It is added on top. */
                        vat_rate?: number | null;
                    }[];
                    /** @description In AD or BS. Seven days after it is issued, unless given. */
                    due_date?: string | null;
                    late_fee_rule?: components["schemas"]["LateFeeRule"] | null;
                    /** @description The BS month in which it is issued, unless given. */
                    billing_month?: string | null;
                    /** @description Shown to the payer. */
                    memo?: string | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                    /** @description Keeps it to change, and to issue later. */
                    draft?: boolean | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoiceBatches.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    group: string;
                    lines: {
                        description: string;
                        /** @description The price of one, in paisa, before VAT. */
                        amount: number;
                        quantity?: number | null;
                        /** @description In percent, such as 13. It is added on top. */
                        vat_rate?: number | null;
                    }[];
                    /** @description In AD or BS. Seven days after it is issued, unless given. */
                    due_date?: string | null;
                    late_fee_rule?: components["schemas"]["LateFeeRule"] | null;
                    /** @description The BS month in which it is issued, unless given. */
                    billing_month?: string | null;
                    /** @description Shown to the payer. */
                    memo?: string | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Batch"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "invoices.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description That of the tax invoice from your own books. Once it is issued, only this and `metadata` can change. */
                    tax_invoice_number?: string | null;
                    lines?: {
                        description: string;
                        /** @description The price of one, in paisa, before VAT. */
                        amount: number;
                        quantity?: number | null;
                        /** @description In percent, such as 13. It is added on top. */
                        vat_rate?: number | null;
                    }[];
                    /** @description In AD or BS. Seven days after it is issued, unless given. */
                    due_date?: string | null;
                    late_fee_rule?: components["schemas"]["LateFeeRule"] | null;
                    /** @description The BS month in which it is issued, unless given. */
                    billing_month?: string | null;
                    /** @description Shown to the payer. */
                    memo?: string | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.issue": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.send": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.payments.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description All that is due, unless given. */
                    amount?: number | null;
                    return_url?: string | null;
                    cancel_url?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.recordPayment": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description What you were given. Any more than is due becomes credit. */
                    amount: number;
                    /** @enum {string} */
                    method: "cash" | "bank" | "cheque";
                    /** @description Of the voucher, the cheque or your own receipt. */
                    reference?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.void": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.writeOff": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "invoices.waiveLateFee": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "billingSettings.get": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BillingSettings"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "billingSettings.update": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Counted from the due day: -2 is two days before it. An empty list sends no reminders. */
                    reminder_days?: number[];
                    /** @description Tells customers of an invoice from a subscription or for their group. */
                    send_new_invoices?: boolean;
                    /**
                     * @description For a customer who has none.
                     * @enum {string}
                     */
                    locale?: "en" | "ne";
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BillingSettings"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "plans.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                archived?: "true" | "false";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Plan"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "plans.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    /** @description For each period, in paisa, before VAT. */
                    amount: number;
                    /** @description From a period's first day; 7 unless given. */
                    days_until_due?: number | null;
                    /** @description For dues only. */
                    late_fee?: components["schemas"]["LateFeeRule"] | null;
                    /** @description In percent, such as 13. It is added on top. */
                    vat_rate?: number | null;
                    /** @description For monthly dues: the months that are not billed, counting Baisakh or January as 1. */
                    skip_months?: number[] | null;
                    /** @enum {string} */
                    calendar: "bs" | "ad";
                    /** @description 1 unless given. */
                    interval_months?: number | null;
                    /** @description `dues` add up, and are the default. `prepaid` time lapses, and is then not owed. */
                    kind?: ("dues" | "prepaid") | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "plans.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "plans.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    name?: string;
                    /** @description For each period, in paisa, before VAT. */
                    amount?: number;
                    /** @description From a period's first day; 7 unless given. */
                    days_until_due?: number | null;
                    /** @description For dues only. */
                    late_fee?: components["schemas"]["LateFeeRule"] | null;
                    /** @description In percent, such as 13. It is added on top. */
                    vat_rate?: number | null;
                    /** @description For monthly dues: the months that are not billed, counting Baisakh or January as 1. */
                    skip_months?: number[] | null;
                    /** @description Takes no new subscriptions. Those it has go on. */
                    archived?: boolean;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "subscriptions.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                customer_id?: string;
                plan_id?: string;
                status?: "trialing" | "active" | "past_due" | "paused" | "canceled";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Subscription"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "subscriptions.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    customer_id: string;
                    plan_id: string;
                    /** @description In AD or BS; today unless given. Periods start on this day of the month. Dues since then are billed. */
                    start_date?: string | null;
                    discount?: components["schemas"]["Discount"] | null;
                    /** @description Free days, after which the first period starts. */
                    trial_days?: number | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "subscriptionBatches.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    group: string;
                    plan_id: string;
                    /** @description In AD or BS; today unless given. Periods start on this day of the month. Dues since then are billed. */
                    start_date?: string | null;
                    discount?: components["schemas"]["Discount"] | null;
                    /** @description Free days, after which the first period starts. */
                    trial_days?: number | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Batch"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "subscriptions.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "subscriptions.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description From the next period. */
                    plan_id?: string;
                    /** @description From the next period. Null ends it. */
                    discount?: components["schemas"]["Discount"] | null;
                    metadata?: {
                        [key: string]: string | number | boolean | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "subscriptions.pause": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "subscriptions.resume": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "subscriptions.cancel": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Lets the period that is running end first. */
                    at_period_end?: boolean | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payouts.titleFetch": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    bank_code: string;
                    account_number: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccountTitle"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payouts.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Payout"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payouts.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    bank_code: string;
                    account_number: string;
                    amount: number;
                    reference?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payout"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "payouts.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payout"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "events.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                type?: "payment.succeeded" | "payment.failed" | "payment.on_hold" | "payment.expired" | "payment.canceled" | "payment.duplicate_paid" | "payment.needs_review" | "payment.fulfillment_updated" | "refund.succeeded" | "refund.failed" | "invoice.issued" | "invoice.partially_paid" | "invoice.paid" | "invoice.overdue" | "invoice.voided" | "invoice.reopened" | "invoice.written_off" | "subscription.created" | "subscription.renewed" | "subscription.past_due" | "subscription.paused" | "subscription.resumed" | "subscription.canceled" | "payout.succeeded" | "payout.failed" | "webhook_endpoint.test";
                payment_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Event"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "events.follow": {
        parameters: {
            query?: {
                /** @description From the last answer. Leave it out to start from now. */
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FollowedEvents"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "events.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Event"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WebhookEndpoint"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    url: string;
                    /** @description Leave out for every type. */
                    events?: ("payment.succeeded" | "payment.failed" | "payment.on_hold" | "payment.expired" | "payment.canceled" | "payment.duplicate_paid" | "payment.needs_review" | "payment.fulfillment_updated" | "refund.succeeded" | "refund.failed" | "invoice.issued" | "invoice.partially_paid" | "invoice.paid" | "invoice.overdue" | "invoice.voided" | "invoice.reopened" | "invoice.written_off" | "subscription.created" | "subscription.renewed" | "subscription.past_due" | "subscription.paused" | "subscription.resumed" | "subscription.canceled" | "payout.succeeded" | "payout.failed" | "webhook_endpoint.test")[] | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpointWithSecret"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @constant */
                        deleted: true;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.update": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    url?: string;
                    /** @description Leave out for every type. */
                    events?: ("payment.succeeded" | "payment.failed" | "payment.on_hold" | "payment.expired" | "payment.canceled" | "payment.duplicate_paid" | "payment.needs_review" | "payment.fulfillment_updated" | "refund.succeeded" | "refund.failed" | "invoice.issued" | "invoice.partially_paid" | "invoice.paid" | "invoice.overdue" | "invoice.voided" | "invoice.reopened" | "invoice.written_off" | "subscription.created" | "subscription.renewed" | "subscription.past_due" | "subscription.paused" | "subscription.resumed" | "subscription.canceled" | "payout.succeeded" | "payout.failed" | "webhook_endpoint.test")[] | null;
                    /** @enum {string} */
                    status?: "enabled" | "disabled";
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.rotateSecret": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpointWithSecret"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.test": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookEndpoints.recover": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description A time, or a date in Kathmandu. */
                    since: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        queued: number;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookDeliveries.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                status?: "pending" | "succeeded" | "failed";
                endpoint_id?: string;
                event_id?: string;
                payment_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WebhookDelivery"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookDeliveries.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "webhookDeliveries.replay": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "messages.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
                payment_id?: string;
                invoice_id?: string;
                channel?: "email" | "sms" | "telegram" | "push";
                status?: "queued" | "accepted" | "failed" | "unknown" | "captured";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Message"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "messages.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "signingKeys.list": {
        parameters: {
            query?: {
                limit?: number;
                /** @description The id of the last object on the page before. */
                starting_after?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SigningKey"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "signingKeys.create": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    name?: string;
                    /** @description An RSA public key as PEM. Leave it out to get an HS256 secret. */
                    public_key?: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewSigningKey"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "signingKeys.get": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SigningKey"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "signingKeys.delete": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @constant */
                        deleted: true;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "sandbox.payments.pay": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description Pays from the test wallet. */
                    msisdn?: string;
                    otp?: string;
                    /** @description A test card's number. */
                    card?: string;
                    /** @description What the provider takes, in paisa, if not the total. */
                    amount?: number;
                    /**
                     * @description Answers the card's 3-D Secure page.
                     * @enum {string}
                     */
                    three_d_secure?: "pass" | "fail";
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "sandbox.payments.decide": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    decision: "release" | "reject";
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "sandbox.payments.reverse": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description A provider never says how much a part was.
                     * @default full
                     * @enum {string}
                     */
                    extent?: "full" | "partial";
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "sandbox.time.advance": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    seconds: number;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TestClock"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            502: components["responses"]["Error502"];
            503: components["responses"]["Error503"];
            504: components["responses"]["Error504"];
        };
    };
    "sandbox.reset": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        reset: true;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "sandbox.webhooks.list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WebhookDelivery"][];
                        has_more: boolean;
                    };
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "sandbox.webhooks.replay": {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    "X-RateLimit-Limit": components["headers"]["RateLimit"];
                    "X-RateLimit-Remaining": components["headers"]["RateLimitRemaining"];
                    "X-RateLimit-Reset": components["headers"]["RateLimitReset"];
                    "Idempotent-Replayed"?: "true";
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            400: components["responses"]["Error400"];
            401: components["responses"]["Error401"];
            403: components["responses"]["Error403"];
            404: components["responses"]["Error404"];
            408: components["responses"]["Error408"];
            409: components["responses"]["Error409"];
            413: components["responses"]["Error413"];
            429: components["responses"]["Error429"];
            500: components["responses"]["Error500"];
            503: components["responses"]["Error503"];
        };
    };
    "oauth.token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": {
                    /** @constant */
                    grant_type: "client_credentials";
                    /** @description The key's id, unless it is sent by Basic authentication. */
                    client_id?: string;
                    /** @description The key, unless it is sent by Basic authentication. */
                    client_secret?: string;
                    /** @description Some of the key's scopes, with spaces between. All of them unless given. */
                    scope?: string;
                };
            };
        };
        responses: {
            /** @description A token for 15 minutes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AccessToken"];
                };
            };
            /** @description The grant type, the scope or the form is not valid. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
            /** @description The key or its id is refused. */
            401: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
            /** @description A limit was reached. */
            429: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OAuthError"];
                };
            };
        };
    };
    "pay.request": {
        parameters: {
            query: {
                /** @description A JWT signed with RS256 or HS256, as its signing key dictates, whose `kid` is that key's id. Claims: `jti`, `exp` at most 15 minutes ahead, and `payment`, the body of `POST /payments`. */
                token: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To the payment's checkout. */
            303: {
                headers: {
                    Location: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A page that says why the request was refused. */
            "4XX": {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html": unknown;
                };
            };
        };
    };
    onPaymentSucceeded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentSucceededEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentFailedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentOnHold: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentOnHoldEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentExpired: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentExpiredEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentCanceled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentCanceledEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentDuplicatePaid: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentDuplicatePaidEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentNeedsReview: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentNeedsReviewEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentFulfillmentUpdated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentFulfillmentUpdatedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onRefundSucceeded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RefundSucceededEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onRefundFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RefundFailedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceIssued: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvoiceIssuedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoicePartiallyPaid: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvoicePartiallyPaidEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoicePaid: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvoicePaidEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceOverdue: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvoiceOverdueEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceVoided: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvoiceVoidedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceReopened: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvoiceReopenedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceWrittenOff: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InvoiceWrittenOffEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onSubscriptionCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubscriptionCreatedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onSubscriptionRenewed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubscriptionRenewedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onSubscriptionPastDue: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubscriptionPastDueEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onSubscriptionPaused: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubscriptionPausedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onSubscriptionResumed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubscriptionResumedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onSubscriptionCanceled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubscriptionCanceledEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPayoutSucceeded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PayoutSucceededEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPayoutFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PayoutFailedEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onWebhookEndpointTest: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id, the same on every retry. */
                "webhook-id": string;
                /** @description When this try was sent, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookEndpointTestEvent"];
            };
        };
        responses: {
            /** @description Disables the endpoint. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description Received. Any other answer, or none in 15 seconds, is tried again. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
}
