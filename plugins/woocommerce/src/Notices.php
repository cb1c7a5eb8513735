<?php

declare(strict_types=1);

namespace Bhuktani;

/** What a shop's managers are told in its admin. */
final class Notices
{
    public static function register(): void
    {
        add_action('admin_notices', [self::class, 'showEverywhere']);
        add_filter('plugin_action_links_' . plugin_basename(Plugin::$file), static fn (array $links): array => array_merge(
            [sprintf('<a href="%s">%s</a>', esc_url(Settings::pageUrl()), esc_html__('Settings', 'bhuktani'))],
            $links
        ));
    }

    /** @param string $classes Such as "warning", or "success inline". */
    public static function show(string $classes, string $text, bool $linksToSettings = false): void
    {
        $link = $linksToSettings ? sprintf(' <a href="%s">%s</a>', esc_url(Settings::pageUrl()), esc_html__('Settings', 'bhuktani')) : '';
        printf('<div class="notice notice-%s"><p>%s%s</p></div>', esc_attr($classes), esc_html($text), $link);
    }

    public static function showEverywhere(): void
    {
        if (!current_user_can('manage_woocommerce') || Settings::get('enabled') === 'no' || ($_GET['section'] ?? '') === Plugin::ID) {
            return;
        }
        $warnings = Settings::isConnected() ? self::warnings() : [__('Bhuktani needs its address and an API key before it can take payments.', 'bhuktani')];
        foreach ($warnings as $text) {
            self::show('warning', $text, true);
        }
    }

    /** @return list<string> */
    private static function warnings(): array
    {
        $currency = get_woocommerce_currency();
        return array_values(array_filter([
            Settings::isTestMode() ? __('Bhuktani is in test mode. Orders are marked as paid, and no real money moves.', 'bhuktani') : '',
            /* translators: %s: a currency's code */
            $currency === Money::CURRENCY ? '' : sprintf(__('Bhuktani takes only Nepali rupees, and this shop sells in %s, so shoppers do not see it.', 'bhuktani'), $currency),
        ]));
    }

    /** At the top of the settings. */
    public static function showStatus(): void
    {
        if (!Settings::isConnected()) {
            return;
        }
        foreach (self::warnings() as $text) {
            self::show('warning inline', $text);
        }
        if (!Settings::isTestMode()) {
            self::show('info inline', __('Shoppers can pay only with the providers that are set up in Bhuktani, in live mode, under Settings and Providers.', 'bhuktani'));
        }
        $problem = Connection::webhook('problem');
        self::show($problem === '' ? 'success inline' : 'info inline', $problem === ''
            ? __('Connected, and the webhook is registered. Saving tests the connection again. Orders under Rs 1 are not offered this method.', 'bhuktani')
            /* translators: %s: the cause */
            : sprintf(__('Connected, with no webhook. Orders still complete, when the shopper comes back or within a few minutes. %s', 'bhuktani'), $problem));
    }
}
