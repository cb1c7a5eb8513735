<?php

declare(strict_types=1);

namespace Bhuktani;

final class Settings
{
    public const OPTION = 'woocommerce_bhuktani_settings';

    public static function get(string $name): string
    {
        return (string) (get_option(self::OPTION, [])[$name] ?? '');
    }

    /** Only an address and a key that have passed their check are ever saved. */
    public static function isConnected(): bool
    {
        return self::get('url') !== '' && self::get('api_key') !== '';
    }

    public static function isTestMode(): bool
    {
        return str_starts_with(self::get('api_key'), 'sk_test_');
    }

    public static function pageUrl(): string
    {
        return admin_url('admin.php?page=wc-settings&tab=checkout&section=' . Plugin::ID);
    }
}
