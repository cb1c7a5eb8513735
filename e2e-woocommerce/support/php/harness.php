<?php

// A must-use plugin that keeps the test site to itself, and records what it does.

declare(strict_types=1);

add_filter('pre_http_request', static function (mixed $answer, array $request, string $url): mixed {
    return parse_url($url, PHP_URL_HOST) === '127.0.0.1' ? $answer : new WP_Error('blocked', 'This site calls only loopback.');
}, PHP_INT_MAX, 3);
add_filter('pre_wp_mail', static function (mixed $sent, array $mail): bool {
    file_put_contents(ABSPATH . 'mail.log', "{$mail['subject']}\n", FILE_APPEND);
    return true;
}, 10, 2);
add_filter('action_scheduler_allow_async_request_runner', '__return_false');
add_filter('pre_option_show_avatars', '__return_zero');
add_filter('woocommerce_enable_setup_wizard', '__return_false');
add_filter('woocommerce_prevent_automatic_wizard_redirect', '__return_true');
add_filter('wc_allow_changing_orders_storage_while_sync_is_pending', '__return_true');

// WordPress and WooCommerce raise a notice in their own files when they are called wrongly, so the callers are logged too.
set_error_handler(static function (int $level, string $message, string $file): bool {
    if (error_reporting() & $level) {
        error_log("$message in $file, from " . implode(' ', array_column(debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS), 'file')));
    }
    return true;
});

// A test can keep a request waiting at the moment before it completes an order.
add_action('woocommerce_pre_payment_complete', static function (): void {
    if (get_option('test_gate')) {
        wp_remote_get(get_option('test_gate'), ['timeout' => 60]);
    }
});
