<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;

/** The two addresses that Bhuktani and the shopper come back to. */
final class Endpoints
{
    public static function register(): void
    {
        add_action('woocommerce_api_bhuktani_webhook', [self::class, 'receiveWebhook']);
        add_action('woocommerce_api_bhuktani_return', [self::class, 'receiveShopper']);
        add_filter('render_block_woocommerce/checkout', [self::class, 'showNotices']);
    }

    /** In the query, which works whatever the permalinks are later changed to. */
    private static function url(string $name): string
    {
        return add_query_arg('wc-api', $name, home_url('/'));
    }

    public static function webhookUrl(): string
    {
        return self::url('bhuktani_webhook');
    }

    public static function returnUrl(WC_Order $order): string
    {
        return add_query_arg(['order' => $order->get_id(), 'key' => $order->get_order_key()], self::url('bhuktani_return'));
    }

    /** Any answer but 200 makes Bhuktani try again. */
    public static function receiveWebhook(): void
    {
        $body = (string) file_get_contents('php://input');
        $header = static fn (string $name): string => (string) wp_unslash($_SERVER["HTTP_WEBHOOK_$name"] ?? '');
        if (!Signature::isValid(Connection::webhook('secret'), $header('ID'), $header('TIMESTAMP'), $body, $header('SIGNATURE'), time())) {
            wp_send_json(['error' => 'The signature is not valid.'], 400);
        }
        try {
            $orderId = Events::orderIdOf(json_decode($body, true));
            if ($orderId > 0) {
                Sync::order($orderId);
            }
        } catch (Failure $failure) {
            wp_send_json(['error' => $failure->getMessage()], 503);
        }
        wp_send_json(['received' => true], 200);
    }

    /** Anyone can type this address, so it proves nothing but which order is meant. */
    public static function receiveShopper(): void
    {
        nocache_headers();
        $order = wc_get_order(absint($_GET['order'] ?? 0) ?: -1);
        $key = wp_unslash($_GET['key'] ?? '');
        $isOwn = $order instanceof WC_Order && is_string($key) && hash_equals($order->get_order_key(), $key);
        wp_safe_redirect($isOwn ? self::nextPage($order) : wc_get_cart_url());
        exit;
    }

    /** The "order received" page empties the cart, paid or not, so only one who has paid goes there. */
    private static function nextPage(WC_Order $order): string
    {
        try {
            $mayHavePaid = array_filter(Sync::order($order->get_id()), static fn (Payment $one): bool => $one->status === 'on_hold') !== [];
        } catch (Failure $failure) {
            Plugin::log("Order {$order->get_id()} could not be checked on the shopper's return. {$failure->getMessage()}");
            $mayHavePaid = true;
        }
        $order = OrderLock::reload($order->get_id()) ?? $order;
        if ($order->is_paid() || (new OrderRecord($order))->paidBy() !== '') {
            return $order->get_checkout_order_received_url();
        }
        // A wallet's app may come back in a browser that has no session.
        WC()->session->set_customer_session_cookie(true);
        wc_add_notice($mayHavePaid
            ? esc_html__('We cannot confirm your payment yet. If you have paid, do not pay again: we will email you as soon as it is confirmed.', 'bhuktani')
            : esc_html__('Your order has not been paid. You can try again.', 'bhuktani'), 'error');
        return WC()->cart->is_empty() && $order->needs_payment() ? $order->get_checkout_payment_url() : wc_get_checkout_url();
    }

    /** The block checkout shows no notice unless its page has a block for them, and a shopper must hear not to pay again. */
    public static function showNotices(string $checkout): string
    {
        $hasError = WC()->session && function_exists('wc_notice_count') && wc_notice_count('error') > 0;
        return $hasError ? '<div class="woocommerce alignwide">' . wc_print_notices(true) . "</div>$checkout" : $checkout;
    }
}
