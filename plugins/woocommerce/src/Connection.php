<?php

declare(strict_types=1);

namespace Bhuktani;

/** What ties this shop to a Bhuktani, beyond its address and key: a webhook endpoint, and a place in its events. */
final class Connection
{
    private const WEBHOOK = 'bhuktani_webhook';
    public const CURSOR = 'bhuktani_cursor';
    private const EVENTS = [
        'payment.succeeded', 'payment.failed', 'payment.on_hold', 'payment.expired', 'payment.canceled',
        'payment.duplicate_paid', 'payment.needs_review', 'refund.succeeded', 'refund.failed',
    ];

    /**
     * Tries each thing that the plugin will ask of the key, and changes nothing.
     *
     * @throws Failure
     */
    public static function check(Api $api): void
    {
        $api->call('GET /events/follow');
        foreach (['POST /payments', 'POST /refunds'] as $route) {
            try {
                $api->call($route);
            } catch (Failure $failure) {
                // A key that may do it gets as far as being told that the request is empty.
                if ($failure->status !== 400) {
                    throw $failure;
                }
            }
        }
    }

    /** A shop that Bhuktani cannot reach still works, so a failure here is kept to show, and not thrown. */
    public static function registerWebhook(Api $api): void
    {
        $wanted = ['url' => Endpoints::webhookUrl(), 'events' => self::EVENTS];
        try {
            $own = current(array_filter($api->listAll('/webhook_endpoints'), static fn (array $one): bool => $one['url'] === $wanted['url']));
            if ($own) {
                $api->call("PATCH /webhook_endpoints/{$own['id']}", $wanted + ['status' => 'enabled']);
            }
            $endpoint = $own ? $api->call("POST /webhook_endpoints/{$own['id']}/rotate_secret") : $api->call('POST /webhook_endpoints', $wanted);
            update_option(self::WEBHOOK, ['id' => $endpoint['id'], 'url' => $endpoint['url'], 'secret' => $endpoint['secret']], false);
        } catch (Failure $failure) {
            // The endpoint that it had may still work.
            update_option(self::WEBHOOK, ['problem' => $failure->getMessage()] + get_option(self::WEBHOOK, []), false);
        }
    }

    /** @param 'id'|'url'|'secret'|'problem' $name */
    public static function webhook(string $name): string
    {
        return (string) (get_option(self::WEBHOOK, [])[$name] ?? '');
    }

    /** Leaves the Bhuktani that is saved now, as far as it can still be reached. */
    public static function leave(): void
    {
        // A copy of the shop at another address must not take the real one's webhook with it.
        $isOwn = str_starts_with(set_url_scheme(self::webhook('url'), 'https'), home_url('/', 'https'));
        try {
            if ($isOwn) {
                Api::saved()->call('DELETE /webhook_endpoints/' . self::webhook('id'));
            }
        } catch (Failure) {
            // Bhuktani disables an endpoint that keeps failing.
        }
        delete_option(self::WEBHOOK);
        delete_option(self::CURSOR);
    }

    public static function forget(): void
    {
        self::leave();
        delete_option(Settings::OPTION);
        // A request that was under way during the deactivation may have scheduled it again.
        Schedule::stop();
    }
}
