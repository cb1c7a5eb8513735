<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;
use WC_Order_Item;

/** Gets a shopper to Bhuktani's checkout. */
final class Checkout
{
    private const LONGEST_SECONDS = 3600;
    /** Our checkout ends this long before the stock hold does, and is offered again only with this long left. */
    private const MARGIN_SECONDS = 300;

    /**
     * Answers where the shopper goes next.
     *
     * @throws Failure
     */
    public static function start(int $orderId): string
    {
        return OrderLock::run($orderId, [self::class, 'startLocked']) ?? throw new Failure('There is no such order.');
    }

    /** @throws Failure */
    public static function startLocked(WC_Order $order): string
    {
        // A shopper who tries again may have paid the first time.
        $payments = Sync::lockedOrder($order, true);
        $record = new OrderRecord(OrderLock::reload($order->get_id()) ?? $order);
        if ($record->paidBy() !== '') {
            return $record->order->get_checkout_order_received_url();
        }
        $total = Money::toPaisa($record->order->get_total());
        if (!Money::canBePaid($total, $record->order->get_currency())) {
            throw new Failure('Its total is not from Rs 1 to Rs 10 crore, in NPR.');
        }
        foreach (array_reverse($payments) as $payment) {
            $hasTime = $payment->isOpen() && $payment->expiresAt > time() + self::MARGIN_SECONDS;
            // The page of one that is on hold says not to pay again.
            if ($payment->total === $total && ($hasTime || $payment->status === 'on_hold')) {
                return $payment->checkoutUrl;
            }
        }
        array_map([Sync::class, 'close'], $payments);
        $payment = self::create($record, $total);
        // The answer to an earlier request that we never heard, and that has since run out.
        if ($payment->expiresAt <= time()) {
            $payment = self::create($record, $total);
        }
        return $payment->checkoutUrl;
    }

    private static function lifeSeconds(): int
    {
        $hold = 60 * (int) get_option('woocommerce_hold_stock_minutes');
        $isHeld = $hold > 0 && get_option('woocommerce_manage_stock') === 'yes';
        return $isHeld ? min(self::LONGEST_SECONDS, max(intdiv($hold, 2), $hold - self::MARGIN_SECONDS)) : self::LONGEST_SECONDS;
    }

    /** @throws Failure */
    private static function create(OrderRecord $record, int $total): Payment
    {
        $order = $record->order;
        // The total is sent whole, and never summed again from lines that were each rounded.
        $tax = min($total, max(0, Money::toPaisa($order->get_total_tax())));
        $names = array_map(static fn (WC_Order_Item $item): string => $item->get_name(), $order->get_items());
        $fields = [
            'amount' => $total - $tax,
            'tax_amount' => $tax,
            'reference' => (string) $order->get_order_number(),
            'description' => mb_substr(wp_strip_all_tags(implode(', ', $names)), 0, 200) ?: null,
            'customer' => array_filter([
                'name' => trim($order->get_formatted_billing_full_name()),
                'email' => $order->get_billing_email(),
                'phone' => $order->get_billing_phone(),
            ]),
            // WooCommerce sends its own.
            'send_receipt' => false,
            'return_url' => Endpoints::returnUrl($order),
            'cancel_url' => Endpoints::returnUrl($order),
            'expires_in' => self::lifeSeconds(),
            'metadata' => [Events::ORDER_ID => $order->get_id()],
        ];
        $payment = self::post($fields, sprintf('wc-%d-%d-%d', $order->get_id(), count($record->paymentIds()) + 1, $total));
        $record->addPayment($payment->id);
        return $payment;
    }

    /**
     * A phone number that WooCommerce takes and Bhuktani does not must not lose the sale, so it is left out.
     *
     * @param array<string, mixed> $fields
     * @throws Failure
     */
    private static function post(array $fields, string $attempt): Payment
    {
        try {
            return new Payment(Api::saved()->call('POST /payments', $fields, "$attempt-" . md5((string) wp_json_encode($fields))));
        } catch (Failure $failure) {
            $detail = str_starts_with($failure->param, 'customer.') ? substr($failure->param, strlen('customer.')) : '';
            if (!isset($fields['customer'][$detail])) {
                throw $failure;
            }
            unset($fields['customer'][$detail]);
            return self::post($fields, $attempt);
        }
    }
}
