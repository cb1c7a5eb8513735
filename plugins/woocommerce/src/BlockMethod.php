<?php

declare(strict_types=1);

namespace Bhuktani;

use Automattic\WooCommerce\Blocks\Payments\Integrations\AbstractPaymentMethodType;

defined('ABSPATH') || exit;

/** Without this, the block checkout does not know that the gateway exists. */
final class BlockMethod extends AbstractPaymentMethodType
{
    /** @var string */
    protected $name = Plugin::ID;

    public function initialize(): void
    {
        $this->settings = get_option(Settings::OPTION, []);
    }

    public function is_active(): bool
    {
        return $this->get_setting('enabled') === 'yes' && Settings::isConnected();
    }

    /** @return list<string> */
    public function get_payment_method_script_handles(): array
    {
        $version = (string) filemtime(dirname(Plugin::$file) . '/assets/blocks.js');
        $needs = ['wc-blocks-registry', 'wc-settings', 'wp-element'];
        wp_register_script('bhuktani-blocks', plugins_url('assets/blocks.js', Plugin::$file), $needs, $version, true);
        return ['bhuktani-blocks'];
    }

    /** @return array<string, mixed> As plain text, which the script shows as such. */
    public function get_payment_method_data(): array
    {
        $gateway = WC()->payment_gateways()->payment_gateways()[Plugin::ID];
        $plain = static fn (string $html): string => html_entity_decode(wp_strip_all_tags($html));
        return ['title' => $plain($gateway->get_title()), 'description' => $plain($gateway->get_description()), 'supports' => $gateway->supports];
    }
}
