<?php

/**
 * Plugin Name: Bhuktani for WooCommerce
 * Description: Take eSewa, Khalti, connectIPS, Fonepay, QR and card payments through your Bhuktani gateway.
 * Version: 1.0.0
 * Requires at least: 6.3
 * Requires PHP: 8.0
 * Requires Plugins: woocommerce
 * WC requires at least: 8.5.1
 * WC tested up to: 9.4
 * Author: Bhuktani
 * License: MIT
 * Text Domain: bhuktani
 * Domain Path: /languages
 */

declare(strict_types=1);

defined('ABSPATH') || exit;

require_once __DIR__ . '/autoload.php';

Bhuktani\Plugin::register(__FILE__);
