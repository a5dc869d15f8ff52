//! The binary-matrix family alone.

#![no_std]
#![no_main]

probes::family_probe!(BinaryMatrix);
