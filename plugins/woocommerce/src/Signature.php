<?php

declare(strict_types=1);

namespace Bhuktani;

/** Standard Webhooks. */
final class Signature
{
    private const TOLERANCE_SECONDS = 300;

    public static function isValid(string $secret, string $id, string $timestamp, string $body, string $header, int $now): bool
    {
        $key = base64_decode((string) preg_replace('/^whsec_/', '', $secret), true);
        if (!$key || !ctype_digit($timestamp) || abs($now - (int) $timestamp) > self::TOLERANCE_SECONDS) {
            return false;
        }
        $expected = 'v1,' . base64_encode(hash_hmac('sha256', "$id.$timestamp.$body", $key, true));
        // While a secret is being replaced, the header holds two signatures.
        return array_filter(explode(' ', $header), static fn (string $given): bool => hash_equals($expected, $given)) !== [];
    }
}
