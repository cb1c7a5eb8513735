<?xml version="1.0"?>
<ruleset name="Bhuktani">
    <file>.</file>
    <arg name="extensions" value="php"/>
    <rule ref="PSR12"/>
    <rule ref="Generic.PHP.RequireStrictTypes"/>
    <rule ref="Generic.PHP.Syntax"/>
    <!-- WooCommerce names these methods. -->
    <rule ref="PSR1.Methods.CamelCapsMethodName">
        <exclude-pattern>src/(Gateway|BlockMethod)\.php</exclude-pattern>
    </rule>
    <!-- These extend WooCommerce's classes, so they stop when they are asked for by themselves. -->
    <rule ref="PSR1.Files.SideEffects">
        <exclude-pattern>src/(Gateway|BlockMethod)\.php</exclude-pattern>
    </rule>
    <!-- WordPress's tools find a text to translate only where it is one literal. -->
    <rule ref="Generic.Files.LineLength">
        <properties>
            <property name="lineLimit" value="300"/>
        </properties>
    </rule>
</ruleset>
