//! The dot-product family alone.

#![no_std]
#![no_main]

probes::family_probe!(DotProduct);
