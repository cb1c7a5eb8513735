<?php

declare(strict_types=1);

namespace Bhuktani;

use RuntimeException;

/** Something that could not be done now. Its message is for the merchant, and holds no secret. */
final class Failure extends RuntimeException
{
    /** `$status` is that of Bhuktani's answer, or 0 if there was none. */
    public function __construct(string $message, public int $status = 0, public string $param = '')
    {
        parent::__construct($message);
    }

    /** Bhuktani said no, so the request did nothing. Otherwise it may have gone through. */
    public function isRefusal(): bool
    {
        return $this->status >= 400 && $this->status < 500;
    }
}
