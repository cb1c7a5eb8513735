<?php

declare(strict_types=1);

namespace ShopTests;

use ActionScheduler;
use Automatic_Upgrader_Skin;
use Automattic\WooCommerce\Internal\DataStores\Orders\DataSynchronizer;
use Automattic\WooCommerce\Utilities\OrderUtil;
use Plugin_Upgrader;
use WC_Product_Simple;

/** What the tests do to the shop, through WordPress's and WooCommerce's own functions. */
final class Driver
{
    private const PLUGIN = 'bhuktani/bhuktani.php';

    public static function installWordPress(): void
    {
        require_once ABSPATH . 'wp-admin/includes/upgrade.php';
        wp_install('Himal Tea', 'admin', 'owner@example.com', false, '', wp_generate_password());
        self::setOptions(['permalink_structure' => '', 'timezone_string' => 'Asia/Kathmandu']);
        switch_theme('twentytwentyfour');
    }

    public static function activateWooCommerce(): void
    {
        activate_plugin('woocommerce/woocommerce.php');
    }

    public static function openShop(): void
    {
        wc_get_container()->get(DataSynchronizer::class)->create_database_tables();
        self::setOptions([
            'woocommerce_default_country' => 'NP:BAG',
            'woocommerce_coming_soon' => 'no',
            'woocommerce_allow_tracking' => 'no',
            'woocommerce_feature_custom_order_tables_enabled' => 'yes',
            'test_block_page' => wc_get_page_id('checkout'),
            'test_classic_page' => wp_insert_post(['post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Checkout', 'post_content' => '[woocommerce_checkout]']),
        ]);
    }

    public static function versions(): string
    {
        global $wpdb, $wp_version;
        return sprintf('WooCommerce %s, WordPress %s, PHP %s, %s', WC_VERSION, $wp_version, PHP_VERSION, $wpdb->db_server_info());
    }

    public static function reset(bool $usesHpos): void
    {
        foreach (wc_get_orders(['limit' => -1, 'type' => 'shop_order']) as $order) {
            $order->delete(true);
        }
        self::setOptions([
            'woocommerce_custom_orders_table_enabled' => wc_bool_to_string($usesHpos),
            'woocommerce_currency' => 'NPR',
            'test_gate' => '',
        ]);
        delete_user_meta(1, 'locale');
        if (!is_file(WP_PLUGIN_DIR . '/' . self::PLUGIN)) {
            require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
            (new Plugin_Upgrader(new Automatic_Upgrader_Skin()))->install(PLUGIN_ZIP);
        }
        activate_plugin(self::PLUGIN);
        delete_option('woocommerce_bhuktani_settings');
    }

    public static function connect(string $url, string $key): void
    {
        $gateway = WC()->payment_gateways()->payment_gateways()['bhuktani'];
        $fields = ['url' => $url, 'api_key' => $key] + array_map([$gateway, 'get_field_default'], $gateway->get_form_fields());
        $gateway->set_post_data(array_combine(array_map([$gateway, 'get_field_key'], array_keys($fields)), $fields));
        $gateway->process_admin_options();
        // WooCommerce has just mailed that a gateway was enabled.
        file_put_contents(ABSPATH . 'mail.log', '');
    }

    public static function option(string $name): mixed
    {
        return get_option($name, null);
    }

    public static function setOptions(array $options): void
    {
        array_map('update_option', array_keys($options), $options);
    }

    public static function signIn(): array
    {
        $token = \WP_Session_Tokens::get_instance(1)->create(time() + DAY_IN_SECONDS);
        $cookie = static fn (string $name, string $scheme): array => ['name' => $name, 'value' => rawurlencode(wp_generate_auth_cookie(1, time() + DAY_IN_SECONDS, $scheme, $token))];
        return [$cookie(AUTH_COOKIE, 'auth'), $cookie(LOGGED_IN_COOKIE, 'logged_in')];
    }

    public static function setAdminLanguage(string $locale): void
    {
        update_user_meta(1, 'locale', $locale);
    }

    public static function useCheckout(string $kind): string
    {
        update_option('woocommerce_checkout_page_id', get_option("test_{$kind}_page"));
        return wc_get_checkout_url();
    }

    public static function addProduct(string $price, int $stock): int
    {
        $product = new WC_Product_Simple();
        $product->set_props(['name' => 'Ilam tea', 'regular_price' => $price, 'virtual' => true, 'manage_stock' => true, 'stock_quantity' => $stock]);
        return $product->save();
    }

    public static function setStock(int $productId, int $stock): void
    {
        wc_update_product_stock($productId, $stock);
    }

    public static function addOrder(int $productId, array $billing): int
    {
        $order = wc_create_order(['created_via' => 'checkout']);
        $order->add_product(wc_get_product($productId));
        $order->set_address($billing + ['first_name' => 'Sita', 'last_name' => 'Rai', 'email' => 'sita@example.com', 'phone' => '9841234567']);
        $order->set_payment_method(WC()->payment_gateways()->payment_gateways()['bhuktani']);
        $order->calculate_totals();
        wc_reserve_stock_for_order($order);
        return $order->get_id();
    }

    public static function changeOrder(int $id, array $props): void
    {
        $order = wc_get_order($id);
        $order->set_props($props);
        $order->save();
    }

    public static function processPayment(int $id): array
    {
        return WC()->payment_gateways()->payment_gateways()['bhuktani']->process_payment($id);
    }

    /** Answers the error, if there is one. Without `$throughGateway` it is "Refund manually". */
    public static function refund(int $id, string $amount, bool $throughGateway = true): ?string
    {
        $made = wc_create_refund(['order_id' => $id, 'amount' => $amount, 'reason' => 'Damp', 'refund_payment' => $throughGateway]);
        return is_wp_error($made) ? $made->get_error_message() : null;
    }

    /** A sync gets in between WooCommerce saving its record and asking the gateway. */
    public static function refundBehindSync(int $id, string $amount): ?string
    {
        add_action('woocommerce_create_refund', static function (\WC_Order_Refund $refund) use ($id): void {
            $refund->save();
            \Bhuktani\Sync::order($id);
        });
        return self::refund($id, $amount);
    }

    public static function orderIds(): array
    {
        return wc_get_orders(['limit' => -1, 'type' => 'shop_order', 'return' => 'ids']);
    }

    public static function order(int $id): array
    {
        $order = wc_get_order($id);
        $refunds = array_map(static fn ($refund): float => (float) $refund->get_amount(), $order->get_refunds());
        $mails = file(ABSPATH . 'mail.log', FILE_IGNORE_NEW_LINES);
        sort($refunds);
        rsort($mails);
        return [
            'status' => $order->get_status(),
            'method' => $order->get_payment_method(),
            'transaction' => $order->get_transaction_id(),
            'stock' => current($order->get_items())->get_product()->get_stock_quantity(),
            'notes' => array_map('html_entity_decode', array_column(wc_get_order_notes(['order_id' => $id]), 'content')),
            'refunds' => $refunds,
            'mails' => $mails,
            'editUrl' => $order->get_edit_order_url(),
            'payUrl' => $order->get_checkout_payment_url(),
            'usesHpos' => OrderUtil::custom_orders_table_usage_is_enabled(),
        ];
    }

    /** Runs the scheduler's waiting actions for a hook, due or not, and answers how many there were. */
    public static function runScheduled(string $hook): int
    {
        $ids = as_get_scheduled_actions(['hook' => $hook, 'status' => 'pending'], 'ids');
        array_map([ActionScheduler::runner(), 'process_action'], $ids);
        return count($ids);
    }

    /** Runs WooCommerce's own job, on an order that has not changed for so long. */
    public static function cancelUnpaidAfter(int $id, int $hours): void
    {
        global $wpdb;
        $then = gmdate('Y-m-d H:i:s', time() - $hours * HOUR_IN_SECONDS);
        $wpdb->update("{$wpdb->prefix}wc_orders", ['date_updated_gmt' => $then], ['id' => $id]);
        $wpdb->update($wpdb->posts, ['post_modified_gmt' => $then, 'post_modified' => get_date_from_gmt($then)], ['ID' => $id]);
        do_action('woocommerce_cancel_unpaid_orders');
    }

    public static function requestsAtLock(): int
    {
        global $wpdb;
        return (int) $wpdb->get_var("SELECT COUNT(*) FROM information_schema.processlist WHERE state = 'User lock'");
    }

    /** The plugin's folder, options and waiting actions. */
    public static function traces(): array
    {
        global $wpdb;
        return [
            ...array_map('basename', glob(WP_PLUGIN_DIR . '/bhuktani*')),
            ...$wpdb->get_col("SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%bhuktani%'"),
            ...$wpdb->get_col("SELECT hook FROM {$wpdb->prefix}actionscheduler_actions WHERE hook LIKE 'bhuktani%' AND status = 'pending'"),
        ];
    }
}
