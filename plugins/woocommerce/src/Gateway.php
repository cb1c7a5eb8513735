<?php

declare(strict_types=1);

namespace Bhuktani;

use Exception;
use WC_Admin_Settings;
use WC_Order;
use WC_Payment_Gateway;
use WP_Error;

defined('ABSPATH') || exit;

/** What WooCommerce asks of a payment method. */
final class Gateway extends WC_Payment_Gateway
{
    public function __construct()
    {
        $this->id = Plugin::ID;
        $this->method_title = 'Bhuktani';
        $this->method_description = __('eSewa, Khalti, connectIPS, Fonepay, QR and cards, through your own Bhuktani.', 'bhuktani');
        $this->supports = ['products', 'refunds'];
        $this->init_form_fields();
        $this->init_settings();
        $this->title = $this->get_option('title');
        $this->description = $this->get_option('description');
        if (Settings::isTestMode()) {
            /* translators: %s: the payment method's title */
            $this->title = sprintf(__('%s (test mode)', 'bhuktani'), $this->title);
            $this->description = __('Test mode: no real money moves.', 'bhuktani') . " $this->description";
        }
        add_action("woocommerce_update_options_payment_gateways_$this->id", [$this, 'process_admin_options']);
    }

    public function init_form_fields(): void
    {
        $this->form_fields = [
            'enabled' => [
                'type' => 'checkbox',
                'title' => __('Status', 'bhuktani'),
                'label' => __('Offer Bhuktani at the checkout', 'bhuktani'),
                'default' => 'yes',
            ],
            'url' => [
                'type' => 'text',
                'title' => __('Address', 'bhuktani'),
                'description' => __('Where you open your Bhuktani dashboard.', 'bhuktani'),
                'placeholder' => 'https://pay.example.com',
            ],
            'api_key' => [
                'type' => 'secret',
                'title' => __('API key', 'bhuktani'),
                'description' => __('From that dashboard. A key that starts with sk_test_ puts this shop in test mode.', 'bhuktani'),
            ],
            'title' => [
                'type' => 'safe_text',
                'title' => __('Title', 'bhuktani'),
                'default' => __('Wallet, bank, QR or card', 'bhuktani'),
            ],
            'description' => [
                'type' => 'safe_text',
                'title' => __('Description', 'bhuktani'),
                'default' => __('You choose how to pay on the next page.', 'bhuktani'),
            ],
        ];
        // WooCommerce's REST API would show the key, and change the address that it is sent to without a check.
        if (defined('REST_REQUEST')) {
            unset($this->form_fields['url'], $this->form_fields['api_key']);
        }
    }

    /**
     * The saved key never goes back to a browser.
     *
     * @param array<string, mixed> $field
     */
    public function generate_secret_html(string $name, array $field): string
    {
        $saved = $this->get_option($name);
        $this->settings[$name] = '';
        $html = $this->generate_password_html($name, [
            /* translators: %s: the last characters of a key */
            'placeholder' => $saved ? sprintf(__('Saved: …%s. Leave empty to keep it.', 'bhuktani'), substr($saved, -4)) : '',
            'custom_attributes' => ['autocomplete' => 'new-password'],
        ] + $field);
        $this->settings[$name] = $saved;
        return $html;
    }

    public function admin_options(): void
    {
        Notices::showStatus();
        parent::admin_options();
        // WooCommerce disables its button until something is changed, and saving is how the connection is tested.
        wp_print_inline_script_tag('addEventListener("DOMContentLoaded", () => document.querySelector(".woocommerce-save-button")?.removeAttribute("disabled"));');
    }

    /** WooCommerce has checked the nonce and the capability. An address and a key that fail replace none that work. */
    public function process_admin_options(): bool
    {
        $posted = $this->get_post_data();
        $typed = fn (string $name): string => (string) wp_unslash($posted[$this->get_field_key($name)] ?? '');
        $connection = ['url' => Settings::get('url'), 'api_key' => Settings::get('api_key')];
        try {
            $connection = self::connect($typed('url'), $typed('api_key'));
        } catch (Failure $failure) {
            // With no key to be sent there, the address can stay as it was typed.
            if ($connection['api_key'] === '') {
                $connection['url'] = Pasted::origin($typed('url')) ?? '';
            }
            /* translators: %s: the cause */
            WC_Admin_Settings::add_error(sprintf(__('Bhuktani did not connect, so the key was not saved. %s', 'bhuktani'), $failure->getMessage()));
        }
        foreach ($connection as $name => $value) {
            $posted[$this->get_field_key($name)] = $value;
        }
        $this->set_post_data($posted);
        return parent::process_admin_options();
    }

    /**
     * @return array{url: string, api_key: string}
     * @throws Failure
     */
    private static function connect(string $typedUrl, string $typedKey): array
    {
        $url = Pasted::origin($typedUrl) ?? throw new Failure(__('The address must be like https://pay.example.com.', 'bhuktani'));
        // The saved key is sent to no other address than the one that it was saved for.
        $key = Pasted::key($typedKey) ?: ($url === Settings::get('url') ? Settings::get('api_key') : '');
        if (!preg_match('/^sk_(test|live)_\w+$/', $key)) {
            throw new Failure(__('Paste an API key, which starts with sk_test_ or sk_live_.', 'bhuktani'));
        }
        $api = new Api($url, $key);
        Connection::check($api);
        if ([$url, $key] !== [Settings::get('url'), Settings::get('api_key')]) {
            Connection::leave();
        }
        add_option(Connection::CURSOR, $api->call('GET /events/follow')['cursor'], '', false);
        Connection::registerWebhook($api);
        Schedule::ensure();
        return ['url' => $url, 'api_key' => $key];
    }

    public function needs_setup(): bool
    {
        return !Settings::isConnected();
    }

    /** An order that is being paid for later has its own currency and total. */
    public function is_available(): bool
    {
        if (!parent::is_available() || !Settings::isConnected()) {
            return false;
        }
        $order = wc_get_order(absint(get_query_var('order-pay')) ?: -1);
        if ($order instanceof WC_Order) {
            return Money::canBePaid(Money::toPaisa($order->get_total()), $order->get_currency());
        }
        // With no cart, it is an admin's page or an editor that asks.
        $total = WC()->cart && !WC()->cart->is_empty() ? WC()->cart->get_total('edit') : 1;
        return Money::canBePaid(Money::toPaisa($total), get_woocommerce_currency());
    }

    /**
     * @param int $order_id
     * @return array{result: string, redirect: string}
     * @throws Exception The one kind of failure that both checkouts show.
     */
    public function process_payment($order_id): array
    {
        try {
            $redirect = Checkout::start((int) $order_id);
            PaidCart::remember((int) $order_id);
            return ['result' => 'success', 'redirect' => $redirect];
        } catch (Failure $failure) {
            Plugin::log("Order $order_id could not start a payment. {$failure->getMessage()}");
            throw new Exception(esc_html__('This way to pay is not available just now. Please try again in a moment.', 'bhuktani'));
        }
    }

    /** @param WC_Order|false $order */
    public function can_refund_order($order): bool
    {
        return $order instanceof WC_Order && (new OrderRecord($order))->paidBy() !== '';
    }

    /**
     * @param int $order_id
     * @param string|float|null $amount
     * @param string $reason
     */
    public function process_refund($order_id, $amount = null, $reason = ''): bool|WP_Error
    {
        try {
            Refunds::send((int) $order_id, Money::toPaisa($amount ?? 0), (string) $reason);
            return true;
        } catch (Failure $failure) {
            return new WP_Error(Plugin::ID, $failure->getMessage());
        }
    }
}
