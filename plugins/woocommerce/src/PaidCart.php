<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;

/** A shopper who pays and closes the tab never sees the page that empties the cart, and would be offered it again. */
final class PaidCart
{
    private const SESSION_KEY = 'bhuktani_cart';

    public static function register(): void
    {
        add_action('template_redirect', [self::class, 'emptyIfPaid'], 5);
    }

    /** @return array<string, int|float> By item, its quantity. */
    private static function contents(): array
    {
        return array_column(WC()->cart->get_cart(), 'quantity', 'key');
    }

    public static function remember(int $orderId): void
    {
        // An order that is paid for later, from its own page, is not what the cart holds.
        if (WC()->cart && !is_checkout_pay_page()) {
            WC()->session->set(self::SESSION_KEY, [$orderId, self::contents()]);
        }
    }

    public static function emptyIfPaid(): void
    {
        [$orderId, $contents] = WC()->session?->get(self::SESSION_KEY) ?? [0, []];
        $order = $orderId ? wc_get_order($orderId) : null;
        if (!$order instanceof WC_Order || (new OrderRecord($order))->paidBy() === '') {
            return;
        }
        WC()->session->set(self::SESSION_KEY, null);
        if ($contents === [] || $contents !== self::contents()) {
            return;
        }
        WC()->cart->empty_cart();
        // Its own page says that it is paid, also in a theme that shows no notices.
        if ((is_cart() || is_checkout()) && !is_order_received_page()) {
            wp_safe_redirect($order->get_checkout_order_received_url());
            exit;
        }
    }
}
