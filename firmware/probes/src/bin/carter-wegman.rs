//! The Carter-Wegman family alone.

#![no_std]
#![no_main]

probes::family_probe!(CarterWegman);
