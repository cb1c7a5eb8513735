<?php

declare(strict_types=1);

namespace Bhuktani;

use Throwable;
use WC_Order;

/** What keeps orders right in a shop that no webhook reaches. */
final class Schedule
{
    private const CHECK_ALL = 'bhuktani_check_orders';
    private const CHECK_ONE = 'bhuktani_check_order';
    private const EVERY_SECONDS = 120;
    private const MAX_PAGES = 10;
    /** Bhuktani allows a live key 100 requests a minute unless told otherwise, and shoppers need most of them. */
    private const MAX_ORDERS = 15;
    /** The longest that Bhuktani goes on asking a provider. */
    private const UNPAID_DAYS = 8;
    /** How long an order is kept from being canceled because Bhuktani cannot be reached. */
    private const PATIENCE_SECONDS = 24 * 3600;

    public static function register(): void
    {
        add_action('init', [self::class, 'start'], 20);
        add_action(self::CHECK_ALL, [self::class, 'checkAll']);
        add_action(self::CHECK_ONE, [self::class, 'checkOne'], 10, 2);
        add_filter('woocommerce_cancel_unpaid_order', [self::class, 'cancelIfUnpaid'], PHP_INT_MAX, 2);
    }

    /** Looking costs a query, which a shopper's page need not pay for. */
    public static function start(): void
    {
        if ((is_admin() || wp_doing_cron()) && Settings::isConnected()) {
            self::ensure();
        }
    }

    public static function ensure(): void
    {
        if (!as_has_scheduled_action(self::CHECK_ALL)) {
            as_schedule_recurring_action(time(), self::EVERY_SECONDS, self::CHECK_ALL, [], Plugin::ID, true);
        }
    }

    public static function stop(): void
    {
        if (function_exists('as_unschedule_all_actions')) {
            as_unschedule_all_actions('', [], Plugin::ID);
        }
    }

    /** It throws nothing, because the scheduler drops a recurring action that keeps failing. */
    public static function checkAll(): void
    {
        $changed = [];
        try {
            self::followEvents($changed);
        } catch (Failure $failure) {
            Plugin::log("Events could not be read. {$failure->getMessage()}");
        }
        foreach (array_diff(self::someUnpaidOrders(), $changed) as $orderId) {
            self::trySync($orderId);
        }
    }

    /**
     * Hears of all that a webhook would have told, however old the order is.
     *
     * @param list<int> $changed Gains the orders that were checked.
     * @throws Failure
     */
    private static function followEvents(array &$changed): void
    {
        for ($pages = 0, $hasMore = true; $hasMore && $pages < self::MAX_PAGES; $pages++) {
            try {
                $page = Api::saved()->call('GET /events/follow', ['cursor' => get_option(Connection::CURSOR) ?: null]);
            } catch (Failure $failure) {
                // The gateway has moved to another database, where the cursor means nothing.
                if ($failure->status === 400) {
                    delete_option(Connection::CURSOR);
                }
                throw $failure;
            }
            $events = array_filter($page['data'], static fn (array $event): bool => preg_match('/^(payment|refund)\./', $event['type']) === 1);
            foreach (array_unique(array_filter(array_map([Events::class, 'orderIdOf'], $events))) as $orderId) {
                self::checkOne($orderId);
                $changed[] = $orderId;
            }
            update_option(Connection::CURSOR, $page['cursor'], false);
            $hasMore = $page['has_more'];
        }
    }

    /** @return list<int> A few at random, so that each has its turn however many there are. It is the net under the events. */
    private static function someUnpaidOrders(): array
    {
        $find = static fn (array $statuses): array => wc_get_orders([
            'payment_method' => Plugin::ID,
            'status' => $statuses,
            'date_modified' => '>' . (time() - self::UNPAID_DAYS * DAY_IN_SECONDS),
            'limit' => 1000,
            'return' => 'ids',
        ]);
        [$waiting, $ended] = [$find(['pending', 'on-hold']), $find(['failed', 'cancelled'])];
        shuffle($waiting);
        shuffle($ended);
        return array_map('intval', [...array_slice($waiting, 0, self::MAX_ORDERS), ...array_slice($ended, 0, 2)]);
    }

    private static function trySync(int $orderId): bool
    {
        try {
            Sync::order($orderId);
            return true;
        } catch (Throwable $error) {
            Plugin::log("Order $orderId could not be checked. {$error->getMessage()}");
            return false;
        }
    }

    /** An order that is known to have news is tried until it has been heard, at up to a day apart, and holds up no other. */
    public static function checkOne(int $orderId, int $failures = 0): void
    {
        if (!self::trySync($orderId)) {
            $wait = min(DAY_IN_SECONDS, self::EVERY_SECONDS * 2 ** min($failures, 10));
            as_schedule_single_action(time() + $wait, self::CHECK_ONE, [$orderId, $failures + 1], Plugin::ID);
        }
    }

    /** WooCommerce would cancel its own stale copy, over a payment that has just come. So we do it, under the order's lock. */
    public static function cancelIfUnpaid(mixed $wouldCancel, mixed $order): bool
    {
        if (!$wouldCancel || !$order instanceof WC_Order || (new OrderRecord($order))->paymentIds() === []) {
            return (bool) $wouldCancel;
        }
        try {
            OrderLock::run($order->get_id(), [self::class, 'cancelLocked']);
        } catch (Failure $failure) {
            Plugin::log("Order {$order->get_id()} was not canceled. {$failure->getMessage()}");
        }
        return false;
    }

    public static function cancelLocked(WC_Order $order): void
    {
        $isPatient = time() - (int) $order->get_date_modified()?->getTimestamp() < self::PATIENCE_SECONDS;
        try {
            $payments = Sync::lockedOrder($order, true);
            // One that the saved key cannot see may have been paid.
            $isUnseen = count($payments) < count((new OrderRecord($order))->paymentIds());
            $mustWait = ($isUnseen && $isPatient) || array_filter($payments, static fn (Payment $one): bool => $one->isUndecided()) !== [];
        } catch (Failure) {
            $mustWait = $isPatient;
        }
        $order = OrderLock::reload($order->get_id());
        // Staff may have put a paid order back to pending, to add to it.
        if (!$mustWait && $order?->has_status('pending') && (new OrderRecord($order))->paidBy() === '') {
            $order->update_status('cancelled', __('Not paid in time.', 'bhuktani'));
        }
    }
}
