<?php

declare(strict_types=1);

namespace Bhuktani;

use Automattic\WooCommerce\Blocks\Payments\PaymentMethodRegistry;
use Automattic\WooCommerce\Utilities\FeaturesUtil;

/** Hooks everything up, once WooCommerce is there. */
final class Plugin
{
    public const ID = 'bhuktani';
    /** Before it, WooCommerce cancels new orders at once in Kathmandu's time zone. */
    private const OLDEST_WOOCOMMERCE = '8.5.1';

    public static string $file;

    public static function register(string $file): void
    {
        self::$file = $file;
        register_deactivation_hook($file, [Schedule::class, 'stop']);
        add_action('before_woocommerce_init', [self::class, 'declareCompatibility']);
        add_action('init', [self::class, 'loadTranslations'], -1);
        add_action('plugins_loaded', [self::class, 'start'], 5);
    }

    public static function declareCompatibility(): void
    {
        foreach (['custom_order_tables', 'cart_checkout_blocks'] as $feature) {
            if (class_exists(FeaturesUtil::class)) {
                FeaturesUtil::declare_compatibility($feature, self::$file);
            }
        }
    }

    public static function loadTranslations(): void
    {
        load_plugin_textdomain('bhuktani', false, dirname(plugin_basename(self::$file)) . '/languages');
    }

    public static function start(): void
    {
        if (!defined('WC_VERSION') || version_compare(WC_VERSION, self::OLDEST_WOOCOMMERCE, '<')) {
            add_action('admin_notices', static fn () => Notices::show('error', sprintf(
                /* translators: %s: a version number */
                __('Bhuktani needs WooCommerce %s or later, and is off until then.', 'bhuktani'),
                self::OLDEST_WOOCOMMERCE
            )));
            return;
        }
        add_filter('woocommerce_payment_gateways', static fn (array $all): array => array_merge($all, [Gateway::class]));
        add_action(
            'woocommerce_blocks_payment_method_type_registration',
            static fn (PaymentMethodRegistry $registry) => $registry->register(new BlockMethod())
        );
        Endpoints::register();
        PaidCart::register();
        Refunds::register();
        Schedule::register();
        OrderScreen::register();
        Notices::register();
    }

    public static function log(string $message): void
    {
        wc_get_logger()->warning($message, ['source' => self::ID]);
    }
}
