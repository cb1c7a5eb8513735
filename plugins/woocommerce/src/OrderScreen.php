<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;

/** "Check payment now", among an order's actions. WooCommerce checks the nonce and the capability. */
final class OrderScreen
{
    public static function register(): void
    {
        add_filter('woocommerce_order_actions', [self::class, 'addAction'], 10, 2);
        add_action('woocommerce_order_action_bhuktani_check', [self::class, 'check']);
    }

    /**
     * @param array<string, string> $actions
     * @return array<string, string>
     */
    public static function addAction(array $actions, mixed $order = null): array
    {
        $isOurs = $order instanceof WC_Order && (new OrderRecord($order))->paymentIds() !== [];
        return $isOurs ? ['bhuktani_check' => __('Check payment now', 'bhuktani')] + $actions : $actions;
    }

    public static function describe(Payment $payment): string
    {
        return match ($payment->status) {
            'succeeded' => __('Paid.', 'bhuktani'),
            'partially_refunded' => __('Paid, and partly refunded.', 'bhuktani'),
            'refunded' => __('Paid, and all refunded.', 'bhuktani'),
            'pending', 'failed' => __('Not paid yet. The customer can still pay.', 'bhuktani'),
            'on_hold' => __('On hold at the provider.', 'bhuktani'),
            default => __('Ended unpaid.', 'bhuktani'),
        } . " ($payment->id)";
    }

    public static function check(WC_Order $order): void
    {
        try {
            $found = array_map([self::class, 'describe'], Sync::order($order->get_id(), true));
            /* translators: %s: payments and their statuses */
            $text = sprintf(__('Checked with Bhuktani and the provider. %s', 'bhuktani'), implode(' ', $found));
        } catch (Failure $failure) {
            /* translators: %s: the cause */
            $text = sprintf(__('The payment could not be checked. %s', 'bhuktani'), $failure->getMessage());
        }
        $order->add_order_note(esc_html($text), 0, true);
    }
}
