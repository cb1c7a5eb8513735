<?php

declare(strict_types=1);

namespace Bhuktani;

use WC_Order;
use WC_Order_Item_Product;

final class Stock
{
    /** Whether an order can still have all of its items: it has taken them already, or they are neither sold nor held for others. */
    public static function isLeftFor(WC_Order $order): bool
    {
        if ($order->get_data_store()->get_stock_reduced($order->get_id())) {
            return true;
        }
        $wanted = [];
        foreach ($order->get_items() as $item) {
            $product = $item instanceof WC_Order_Item_Product ? $item->get_product() : null;
            if (!$product) {
                continue;
            }
            if (!$product->is_in_stock()) {
                return false;
            }
            // Variations can share their parent's stock.
            $id = $product->get_stock_managed_by_id();
            $wanted[$id] = ($wanted[$id] ?? 0) + $item->get_quantity();
            $isCounted = $product->managing_stock() && !$product->backorders_allowed();
            if ($isCounted && $product->get_stock_quantity() - wc_get_held_stock_quantity($product, $order->get_id()) < $wanted[$id]) {
                return false;
            }
        }
        return true;
    }
}
