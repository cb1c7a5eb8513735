<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;

/**
 * The only code that completes an order. The webhook, the shopper's return, the scheduled check and "Check payment now"
 * all call it, and none of them is believed: it asks Bhuktani.
 */
final class Sync
{
    /**
     * @param bool $asksProvider Has Bhuktani ask the provider too, which is slower.
     * @return list<Payment> The order's payments, the latest last.
     * @throws Failure
     */
    public static function order(int $orderId, bool $asksProvider = false): array
    {
        return OrderLock::run($orderId, static fn (WC_Order $order): array => self::lockedOrder($order, $asksProvider)) ?? [];
    }

    /**
     * The same, for a caller that has the order's lock.
     *
     * @return list<Payment>
     * @throws Failure
     */
    public static function lockedOrder(WC_Order $order, bool $asksProvider = false): array
    {
        $record = new OrderRecord($order);
        $payments = array_values(array_filter(array_map(
            static fn (string $id): ?Payment => self::fetch($record, $id, $asksProvider),
            $record->paymentIds()
        )));
        if ($payments === []) {
            return [];
        }
        // Staff may have changed the order while Bhuktani was answering.
        $record->order = OrderLock::reload($order->get_id()) ?? $order;
        // One that is for the right amount gets the first chance to pay the order.
        $total = Money::toPaisa($record->order->get_total());
        $inTurn = $payments;
        usort($inTurn, static fn (Payment $a, Payment $b): int => ($b->total === $total) <=> ($a->total === $total));
        foreach ($inTurn as $payment) {
            $payment->wasPaid() ? Settlement::apply($record, $payment) : self::noteUnpaid($record, $payment);
        }
        if (!$record->order->has_status(['pending', 'failed', 'checkout-draft'])) {
            array_map([self::class, 'close'], $payments);
        }
        return $payments;
    }

    /** @throws Failure */
    private static function fetch(OrderRecord $record, string $id, bool $asksProvider): ?Payment
    {
        try {
            return new Payment(Api::saved()->call($asksProvider ? "POST /payments/$id/sync" : "GET /payments/$id"));
        } catch (Failure $failure) {
            if ($failure->status !== 404) {
                throw $failure;
            }
            /* translators: %s: a payment's id */
            $text = sprintf(__('Payment %s cannot be checked: the saved key is for another mode or business.', 'bhuktani'), $id);
            // Going live leaves test payments behind, which worry nobody.
            str_starts_with($id, 'SBX-') ? $record->note("unknown $id", $text) : $record->alert("unknown $id", $text);
            return null;
        }
    }

    /** The order stays pending, so that it can still be paid and its stock is only held. An older attempt's end changes nothing. */
    private static function noteUnpaid(OrderRecord $record, Payment $payment): void
    {
        $ids = $record->paymentIds();
        $isAwaited = $record->order->needs_payment() && $record->order->get_payment_method() === Plugin::ID && end($ids) === $payment->id;
        if ($payment->status === 'on_hold') {
            /* translators: %s: a payment's id */
            $record->alert("held $payment->id", sprintf(__('Payment %s is on hold: the provider is stuck, or took another amount. Do not ship yet. Decide it in Bhuktani, and this order follows.', 'bhuktani'), $payment->id));
        } elseif ($isAwaited && !$payment->isOpen()) {
            /* translators: %s: a payment's id */
            $record->note("ended $payment->id", sprintf(__('Payment %s ended unpaid.', 'bhuktani'), $payment->id));
        }
    }

    /** Stops a checkout that is no longer wanted. If its money is already on its way, that is still recorded. */
    public static function close(Payment $payment): void
    {
        try {
            if ($payment->isOpen()) {
                Api::saved()->call("POST /payments/$payment->id/cancel");
            }
        } catch (Failure $failure) {
            Plugin::log("$payment->id was not canceled. {$failure->getMessage()}");
        }
    }
}
