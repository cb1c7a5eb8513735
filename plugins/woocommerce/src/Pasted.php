<?php

declare(strict_types=1);

namespace Bhuktani;

/** An address and a key, as people paste them. */
final class Pasted
{
    public static function key(string $text): string
    {
        return (string) preg_replace('/^Bearer|[\s\p{Z}\p{Cf}"\'`\x{2018}-\x{201D}]/u', '', trim($text));
    }

    /** The origin of any page of the gateway, or null. Plain HTTP would show the key to the network, so it is for this machine only. */
    public static function origin(string $text): ?string
    {
        $text = self::key($text);
        $parts = parse_url(str_contains($text, '://') ? $text : "https://$text") ?: [];
        [$scheme, $host] = [strtolower($parts['scheme'] ?? ''), strtolower($parts['host'] ?? '')];
        $isLocal = preg_match('/^(localhost|127(\.\d+){3}|\[::1])$/', $host) === 1;
        if (!preg_match('/^([\w.-]+|\[[\da-f:]+])$/', $host) || isset($parts['user']) || ($scheme !== 'https' && !($scheme === 'http' && $isLocal))) {
            return null;
        }
        return "$scheme://$host" . (isset($parts['port']) ? ":{$parts['port']}" : '');
    }
}
