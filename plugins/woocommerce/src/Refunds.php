<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;
use WC_Order_Refund;

/** Keeps WooCommerce's refunds and Bhuktani's the same. Each record of ours has the id of its refund there. */
final class Refunds
{
    private const REFUND_ID = '_bhuktani_refund_id';

    /** The record that WooCommerce has just made. It saves that before it asks the gateway, and deletes it on an error. */
    private static ?WC_Order_Refund $making = null;

    public static function register(): void
    {
        add_action('woocommerce_create_refund', static function (WC_Order_Refund $refund): void {
            self::$making = $refund;
        });
    }

    /**
     * Returns only if the money has gone back.
     *
     * @throws Failure
     */
    public static function send(int $orderId, int $amount, string $reason): void
    {
        $made = self::$making?->get_parent_id() === $orderId ? self::$making : null;
        self::$making = null;
        OrderLock::run($orderId, static function (WC_Order $order) use ($amount, $reason, $made): void {
            $record = new OrderRecord($order);
            // While we waited for the lock, a sync took the new record for a refund that had just gone through.
            if ($made && self::idOn($order, $made->get_id()) !== '') {
                return;
            }
            $refund = self::findOrMake($record, $amount, $reason);
            if ($refund['status'] !== 'succeeded') {
                $record->note("refund {$refund['id']} {$refund['status']}", self::whyNotDone($refund));
                $record->setOpenRefund($refund['status'] === 'failed' ? '' : $refund['id']);
                throw new Failure(self::whyNotDone($refund));
            }
            if ($made) {
                self::label($made, $refund['id']);
            }
            self::noteDone($record, $refund['id'], $amount);
        });
    }

    /**
     * A retry gets a new record from WooCommerce, so what Bhuktani already has is looked at before another is made.
     *
     * @return array<string, mixed>
     * @throws Failure
     */
    private static function findOrMake(OrderRecord $record, int $amount, string $reason): array
    {
        $api = Api::saved();
        $payment = new Payment($api->call("GET /payments/{$record->paidBy()}"));
        $refunds = $api->listAll('/refunds', ['payment_id' => $payment->id]);
        $unanswered = array_slice($refunds, $record->unansweredRefund() ?? count($refunds));
        $record->setUnansweredRefund(null);

        $missing = self::missing($record->order, $payment, $refunds);
        foreach ($refunds as $refund) {
            $isOpen = in_array($refund['status'], ['pending', 'requires_action'], true) && $refund['attempt_id'] === $payment->payerAttemptId;
            if ($isOpen && $refund['amount'] !== $amount) {
                /* translators: %s: an amount */
                throw new Failure(sprintf(__('An earlier refund of %s is still open, so this one was not made. First finish or cancel that one in Bhuktani.', 'bhuktani'), Money::format($refund['amount'])));
            }
            if ($isOpen || ($missing[$refund['id']] ?? null) === $amount) {
                return $refund;
            }
        }
        if ($missing !== [] || in_array('succeeded', array_column($unanswered, 'status'), true)) {
            throw new Failure(__('An earlier refund has gone through, so nothing more was sent. Choose "Check payment now", and look at the order again.', 'bhuktani'));
        }
        $fields = ['payment_id' => $payment->id, 'amount' => $amount, 'reason' => mb_substr(trim($reason), 0, 200) ?: null];
        $record->setUnansweredRefund(count($refunds));
        try {
            // Until Bhuktani has one more refund, the key is the same, so a retry cannot overtake a request that is still on its way.
            $refund = $api->call('POST /refunds', $fields, sprintf('wc-refund-%s-%d', $payment->id, count($refunds) + 1));
        } catch (Failure $failure) {
            if ($failure->isRefusal() && $failure->status !== 409) {
                $record->setUnansweredRefund(null);
                throw $failure;
            }
            /* translators: %s: the cause */
            throw new Failure(sprintf(__('It is not known whether this refund was made. If it was, it appears here by itself, and trying again is safe. %s', 'bhuktani'), $failure->getMessage()));
        }
        $record->setUnansweredRefund(null);
        return $refund;
    }

    /** @param array<string, mixed> $refund */
    private static function whyNotDone(array $refund): string
    {
        $amount = Money::format($refund['amount']);
        return match ($refund['status']) {
            /* translators: %s: an amount */
            'requires_action' => sprintf(__('Nothing has gone back yet: this provider cannot make that refund for you. Send %s to the customer yourself, and record it in Bhuktani under Needs attention. It then appears here by itself. Put any items back in stock yourself.', 'bhuktani'), $amount),
            /* translators: %s: an amount */
            'pending' => sprintf(__('The provider has not confirmed the refund of %s yet. Do not send it again. It appears here by itself once it has gone back.', 'bhuktani'), $amount),
            /* translators: 1: an amount, 2: the cause */
            default => sprintf(__('The refund of %1$s was refused or canceled, and nothing has gone back. %2$s', 'bhuktani'), $amount, $refund['failure_message'] ?? ''),
        };
    }

    private static function idOn(WC_Order $order, int $recordId): string
    {
        $own = array_filter($order->get_refunds(), static fn (WC_Order_Refund $one): bool => $one->get_id() === $recordId);
        return $own ? (string) current($own)->get_meta(self::REFUND_ID) : '';
    }

    /** @return array<string, int> By the id of Bhuktani's refund, the amounts that the order has a record of. */
    private static function recorded(WC_Order $order): array
    {
        $amounts = [];
        foreach ($order->get_refunds() as $refund) {
            $amounts[(string) $refund->get_meta(self::REFUND_ID)] = Money::toPaisa($refund->get_amount());
        }
        unset($amounts['']);
        foreach ((new OrderRecord($order))->refundedOffOrder() as $id => $amount) {
            $amounts[$id] = ($amounts[$id] ?? 0) + $amount;
        }
        return $amounts;
    }

    /**
     * By id, what each refund that the order lacks took back of the sale. Giving back a second payment takes nothing.
     *
     * @param list<array<string, mixed>> $refunds
     * @return array<string, int>
     */
    private static function missing(WC_Order $order, Payment $payment, array $refunds): array
    {
        $recorded = self::recorded($order);
        $left = $payment->refunded - array_sum($recorded);
        $isPayers = static fn (array $refund): bool => $refund['attempt_id'] === $payment->payerAttemptId;
        usort($refunds, static fn (array $a, array $b): int => $isPayers($b) <=> $isPayers($a));
        $missing = [];
        foreach ($refunds as $refund) {
            if ($left > 0 && $refund['status'] === 'succeeded' && !isset($recorded[$refund['id']])) {
                $missing[$refund['id']] = min($left, $refund['amount']);
                $left -= $missing[$refund['id']];
            }
        }
        return $missing;
    }

    /**
     * Records, once each, the refunds that were made in Bhuktani or by the provider. Call it with the order's lock.
     *
     * @throws Failure
     */
    public static function mirror(OrderRecord $record, Payment $payment): void
    {
        self::followOpen($record);
        if ($payment->refunded <= array_sum(self::recorded($record->order))) {
            return;
        }
        $refunds = Api::saved()->listAll('/refunds', ['payment_id' => $payment->id]);
        $missing = self::missing($record->order, $payment, $refunds);
        $unexplained = $payment->refunded - array_sum(self::recorded($record->order)) - array_sum($missing);
        $reasons = array_column($refunds, 'reason', 'id');
        foreach ($missing as $id => $amount) {
            self::add($record, $payment, $id, $amount, (string) $reasons[$id]);
            $record->order = OrderLock::reload($record->order->get_id()) ?? $record->order;
        }
        // Money that was counted and never came has no refund.
        /* translators: %s: an amount */
        $text = sprintf(__('%s of this order\'s payment did not reach you after all. Look at it in Bhuktani before you ship.', 'bhuktani'), Money::format(max(0, $unexplained)));
        if ($unexplained > 0 && $record->alert("short $payment->id $unexplained", $text) && $record->order->has_status('processing')) {
            $record->order->update_status('on-hold');
        }
    }

    /** @throws Failure */
    private static function add(OrderRecord $record, Payment $payment, string $id, int $amount, string $reason): void
    {
        $order = $record->order;
        $manual = array_filter($order->get_refunds(), static fn (WC_Order_Refund $own): bool => $own->get_meta(self::REFUND_ID) === '');
        if ($manual !== []) {
            /* translators: %s: an amount */
            $text = __('%s was refunded through Bhuktani, and this order also has a refund that was entered by hand. One of the same amount is taken to be it. Check that the refunds here add up to what went back.', 'bhuktani');
            $record->alert("manual $id", sprintf($text, Money::format($amount)));
        }
        foreach ($manual as $own) {
            if (Money::toPaisa($own->get_amount()) === $amount) {
                self::label($own, $id);
                self::noteDone($record, $id, $amount);
                return;
            }
        }
        // Money beyond the order's total goes back first, and takes nothing off the order.
        $beyond = max(0, $payment->price() - Money::toPaisa($order->get_total()) - array_sum($record->refundedOffOrder()));
        $room = max(0, min($amount - $beyond, Money::toPaisa($order->get_remaining_refund_amount())));
        if ($room > 0) {
            // Labelled before it is first saved, so that no crash leaves a record that would be made again.
            $label = static fn (WC_Order_Refund $refund) => $refund->update_meta_data(self::REFUND_ID, $id);
            add_action('woocommerce_create_refund', $label);
            $made = wc_create_refund(['order_id' => $order->get_id(), 'amount' => Money::toRupees($room), 'reason' => $reason]);
            remove_action('woocommerce_create_refund', $label);
            if (is_wp_error($made)) {
                throw new Failure($made->get_error_message());
            }
        }
        if ($room < $amount) {
            $record->setRefundedOffOrder($id, $amount - $room);
        }
        self::noteDone($record, $id, $amount);
    }

    /**
     * The order's last word on a refund must not stay "send it" once that is canceled.
     *
     * @throws Failure
     */
    private static function followOpen(OrderRecord $record): void
    {
        $refund = $record->openRefund() === '' ? null : Api::saved()->call("GET /refunds/{$record->openRefund()}");
        if (!in_array($refund['status'] ?? '', ['succeeded', 'failed'], true)) {
            return;
        }
        if ($refund['status'] === 'failed') {
            $record->note("refund {$refund['id']} failed", self::whyNotDone($refund));
        }
        $record->setOpenRefund('');
    }

    private static function label(WC_Order_Refund $refund, string $id): void
    {
        $refund->update_meta_data(self::REFUND_ID, $id);
        $refund->save_meta_data();
    }

    private static function noteDone(OrderRecord $record, string $id, int $amount): void
    {
        /* translators: 1: an amount, 2: a refund's id */
        $record->note("refund $id", sprintf(__('%1$s went back to the customer (%2$s).', 'bhuktani'), Money::format($amount), $id));
    }
}
