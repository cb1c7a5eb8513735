<?php

declare(strict_types=1);

namespace Bhuktani;

final class Api
{
    /** Bhuktani itself waits 10 seconds for a provider, and may ask it twice. */
    private const TIMEOUT_SECONDS = 30;

    public function __construct(private string $url, private string $key)
    {
    }

    public static function saved(): self
    {
        return new self(Settings::get('url'), Settings::get('api_key'));
    }

    /**
     * @param string $route Such as "GET /payments".
     * @param array<string, mixed> $fields The query of a GET, and otherwise the body.
     * @return array<string, mixed>
     * @throws Failure
     */
    public function call(string $route, array $fields = [], string $idempotencyKey = ''): array
    {
        [$method, $path] = explode(' ', $route);
        $isGet = $method === 'GET';
        // Not the "safe" call, which refuses the ports that self-hosted gateways have.
        $reply = wp_remote_request($this->url . '/api/v1' . $path . ($isGet && $fields ? '?' . http_build_query($fields, '', '&') : ''), [
            'method' => $method,
            'timeout' => self::TIMEOUT_SECONDS,
            'redirection' => 0,
            'headers' => array_filter([
                'Authorization' => "Bearer $this->key",
                'Content-Type' => 'application/json',
                'Idempotency-Key' => $idempotencyKey,
            ]),
            'body' => $isGet || $method === 'DELETE' ? null : wp_json_encode((object) $fields),
        ]);
        if (is_wp_error($reply)) {
            /* translators: %s: the cause */
            throw new Failure(sprintf(__('Bhuktani could not be reached: %s', 'bhuktani'), $reply->get_error_message()));
        }
        $status = (int) wp_remote_retrieve_response_code($reply);
        $answer = json_decode(wp_remote_retrieve_body($reply), true);
        if (is_array($answer) && $status >= 200 && $status < 300) {
            return $answer;
        }
        if (($answer['error']['code'] ?? '') === 'unauthorized') {
            throw new Failure(__('This API key is not known there. Copy all of it again.', 'bhuktani'), $status);
        }
        if (is_string($answer['error']['message'] ?? null)) {
            throw new Failure($answer['error']['message'], $status, (string) ($answer['error']['param'] ?? ''));
        }
        // A proxy's own 404 says nothing of what Bhuktani has, so this one carries no status.
        /* translators: %d: an HTTP status */
        throw new Failure(sprintf(__('What answered at that address (HTTP %d) was not Bhuktani.', 'bhuktani'), $status));
    }

    /**
     * @param array<string, mixed> $query
     * @return list<array<string, mixed>> Every page of a list, oldest first.
     */
    public function listAll(string $path, array $query = []): array
    {
        $items = [];
        do {
            $page = $this->call("GET $path", $query + ['limit' => 100, 'starting_after' => end($items)['id'] ?? null]);
            $items = array_merge($items, $page['data']);
        } while ($page['has_more']);
        return array_reverse($items);
    }
}
