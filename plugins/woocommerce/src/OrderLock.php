<?php

declare(strict_types=1);

namespace Bhuktani;

use Automattic\WooCommerce\Caches\OrderCache;
use WC_Cache_Helper;
use WC_Data_Store;
use WC_Order;

/** WooCommerce takes no lock when it completes an order, so two requests would both mail the customer and cut the stock. */
final class OrderLock
{
    /** Longer than one call to Bhuktani. */
    private const WAIT_SECONDS = 40;

    /**
     * Runs `$work` with the order as the database has it now, while no other request of ours has it.
     *
     * @template T
     * @param callable(WC_Order): T $work
     * @return T|null Null if there is no such order.
     * @throws Failure
     */
    public static function run(int $orderId, callable $work): mixed
    {
        global $wpdb;
        // A lock's name is shared by every database on the server.
        $name = 'bhuktani_' . md5(DB_NAME . " $wpdb->prefix $orderId");
        if ((string) $wpdb->get_var($wpdb->prepare('SELECT GET_LOCK(%s, %d)', $name, self::WAIT_SECONDS)) !== '1') {
            throw new Failure(__('This order is being checked already. Try again in a moment.', 'bhuktani'));
        }
        try {
            $order = self::reload($orderId);
            return $order ? $work($order) : null;
        } finally {
            $wpdb->query($wpdb->prepare('SELECT RELEASE_LOCK(%s)', $name));
        }
    }

    /** A lock alone is not enough: the order, its meta and its refunds would come from this request's caches. */
    public static function reload(int $orderId): ?WC_Order
    {
        wc_get_container()->get(OrderCache::class)->remove($orderId);
        clean_post_cache($orderId);
        WC_Cache_Helper::invalidate_cache_group('orders');
        $store = WC_Data_Store::load('order');
        if ($store->has_callable('clear_cached_data')) {
            $store->clear_cached_data([$orderId]);
        }
        $order = wc_get_order($orderId);
        return $order instanceof WC_Order ? $order : null;
    }
}
