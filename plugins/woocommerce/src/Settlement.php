<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;

/** What a paid payment does to its order. Money is never dropped: it pays the order, or the merchant is told why not. */
final class Settlement
{
    /** @throws Failure */
    public static function apply(OrderRecord $record, Payment $payment): void
    {
        $isFirst = $record->paidBy() === '' && $payment->held > 0 && self::awaitsMoney($record->order);
        if ($isFirst || self::wasPutBack($record, $payment)) {
            self::take($record, $payment);
        }
        if ($record->paidBy() === $payment->id) {
            Refunds::mirror($record, $payment);
            self::tellOfDoubts($record, $payment);
            self::stopIfEmptied($record, $payment);
        } elseif ($payment->held > 0) {
            $record->alert("extra $payment->id", sprintf(
                /* translators: 1: an amount, 2: a payment's id */
                __('%1$s came for this order (payment %2$s), which was already paid or closed. Refund it in Bhuktani.', 'bhuktani'),
                Money::format($payment->held),
                $payment->id
            ));
        } else {
            /* translators: %s: a payment's id */
            $record->note("returned $payment->id", sprintf(__('The money of payment %s has gone back to the customer.', 'bhuktani'), $payment->id));
        }
    }

    /** One that staff marked as paid, or that is on its way for cash on delivery, does not. */
    private static function awaitsMoney(WC_Order $order): bool
    {
        return $order->has_status(['pending', 'on-hold', 'failed', 'cancelled', 'checkout-draft']) && !$order->get_date_paid();
    }

    /** An order's page that was opened before the money came saves "pending" over it, also with "Check payment now". */
    private static function wasPutBack(OrderRecord $record, Payment $payment): bool
    {
        $isPaidInFull = $payment->status === 'succeeded' && Money::toPaisa($record->order->get_total()) === $payment->total;
        return $record->paidBy() === $payment->id && $record->order->has_status('pending') && $isPaidInFull;
    }

    private static function take(OrderRecord $record, Payment $payment): void
    {
        $order = $record->order;
        $obstacle = self::obstacle($order, $payment);
        if ($order->get_payment_method() !== Plugin::ID) {
            $order->set_payment_method(WC()->payment_gateways()->payment_gateways()[Plugin::ID]);
        }
        // Saved together with the status, so that a crash leaves both or neither.
        $record->stagePaidBy($payment->id);
        $order->set_transaction_id($payment->id);
        if ($order->has_status('checkout-draft')) {
            $order->set_status('pending');
        }
        if ($obstacle !== null) {
            self::hold($order);
        } elseif (!$order->payment_complete($payment->id) && !OrderLock::reload($order->get_id())?->get_date_paid()) {
            throw new Failure(__('WooCommerce could not complete the order.', 'bhuktani'));
        }
        $paid = sprintf(
            /* translators: 1: an amount, 2: a provider and its reference, 3: a payment's id */
            $payment->isTest ? __('TEST payment, with no real money: %1$s by %2$s (%3$s).', 'bhuktani') : __('%1$s was paid by %2$s (%3$s).', 'bhuktani'),
            Money::format($payment->price()),
            $payment->source,
            $payment->id
        );
        $doubt = $obstacle ?? ($payment->price() === $payment->total ? null : __('That is not the total of the order. It was accepted in Bhuktani as payment in full.', 'bhuktani'));
        $doubt === null ? $record->note("paid $payment->id", $paid) : $record->alert("paid $payment->id", "$paid $doubt");
    }

    /** Why the order must not go ahead by itself. */
    private static function obstacle(WC_Order $order, Payment $payment): ?string
    {
        if ($order->get_currency() !== Money::CURRENCY || Money::toPaisa($order->get_total()) !== $payment->total) {
            return __('The order has changed since, and its total is no longer that. It is on hold: in Bhuktani, refund the difference or ask for it with a new payment.', 'bhuktani');
        }
        if ($payment->status !== 'succeeded') {
            return __('Some of it has already gone back. The order is on hold: look at the payment in Bhuktani.', 'bhuktani');
        }
        return Stock::isLeftFor($order) ? null : __('It came after the stock had gone. The order is on hold: get more, or refund it.', 'bhuktani');
    }

    /** WooCommerce would cut the stock of an order that goes on hold, even below zero. It does so when the order goes ahead. */
    private static function hold(WC_Order $order): void
    {
        $keepStock = static fn (mixed $reduces, mixed $id): bool => $reduces && (int) $id !== $order->get_id();
        add_filter('woocommerce_payment_complete_reduce_order_stock', $keepStock, PHP_INT_MAX, 2);
        $order->update_status('on-hold');
        remove_filter('woocommerce_payment_complete_reduce_order_stock', $keepStock, PHP_INT_MAX);
    }

    /** Refunds of all that came leave an order "processing" if less came than its total. */
    private static function stopIfEmptied(OrderRecord $record, Payment $payment): void
    {
        $text = __('All the money that came for this order has gone back, so it is on hold.', 'bhuktani');
        if ($payment->held === 0 && $record->order->has_status('processing') && $record->alert("emptied $payment->id", $text)) {
            $record->order->update_status('on-hold');
        }
    }

    private static function tellOfDoubts(OrderRecord $record, Payment $payment): void
    {
        $text = match ($payment->reviewReason) {
            'reversed' => __('The provider took back money for this order. Check what you hold before you ship.', 'bhuktani'),
            'partial_refund' => __('The provider refunded a part of this order, and does not say how much. Record it in Bhuktani, and this order follows.', 'bhuktani'),
            'paid_again' => __('The first payment for this order was taken back, and the money has come again.', 'bhuktani'),
            'corrected', 'provider_disagrees' => __('The provider now says something else about the money for this order. Look at it in Bhuktani before you ship.', 'bhuktani'),
            default => null,
        };
        if ($text !== null) {
            $record->alert("$payment->reviewReason $payment->id $payment->held", $text);
        }
        if ($payment->toReturn > 0) {
            $record->alert("twice $payment->id $payment->toReturn", sprintf(
                /* translators: 1: an amount, 2: a payment's id */
                __('The customer paid %1$s too much (payment %2$s). Give it back in Bhuktani, and not from this order.', 'bhuktani'),
                Money::format($payment->toReturn),
                $payment->id
            ));
        }
    }
}
